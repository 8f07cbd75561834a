import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { transformSync } from 'esbuild';

// Only Workers use this reader, and there a test cannot choose where a reply is cut into packets.
const source = readFileSync(new URL('../src/dial/resp.ts', import.meta.url), 'utf8');
const { code } = transformSync(source, { loader: 'ts', format: 'esm' });
const { ReplyReader } = await import(`data:text/javascript,${encodeURIComponent(code)}`);

function replyIn(text, packetSize) {
  const bytes = Buffer.from(text);
  const packets = Array.from({ length: Math.ceil(bytes.length / packetSize) }, (_, index) =>
    bytes.subarray(index * packetSize, (index + 1) * packetSize),
  );
  return new ReplyReader(ReadableStream.from(packets)).next();
}

test.each([1, 2, 3, 7, 100])('a reply is the same in packets of %i bytes', async (size) => {
  const reply = '*6\r\n+thé\r\n:-12\r\n$-1\r\n$0\r\n\r\n$9\r\n\ufeff🫖\r\n\r\n*1\r\n*0\r\n';
  expect(await replyIn(reply, size)).toEqual(['thé', -12, null, '', '\ufeff🫖\r\n', [[]]]);
});

test.each([
  ':one\r\n',
  ':\r\n',
  '$x\r\n\r\n',
  '$1.5\r\na\r\n',
  '$1\r\nab\r\n',
  '*x\r\n',
  '+OK\n',
  '\n',
  'HTTP/1.1 400\r\n',
])('%j is no reply', async (text) => {
  await expect(replyIn(text, 100)).rejects.toThrow('does not speak the Redis protocol');
});

test.each(['', '+OK\r', '$5\r\nab', '*2\r\n:1\r\n'])('%j is cut short', async (text) => {
  await expect(replyIn(text, 100)).rejects.toThrow('closed the connection');
});
