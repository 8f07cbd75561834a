// What a Redis server sends to a Worker. The first byte sets the size of the packets, which must change no reply.
import assert from 'node:assert/strict';
import { encodeCommand, ReplyReader } from '@ztrv/redis/dial/resp';
import { isOwnError } from '../outcome.js';

export const seeds = () => [
  '\x00+OK\r\n:12\r\n$-1\r\n',
  '\x03*3\r\n$5\r\nhé\r\n\r\n*1\r\n:-1\r\n*-1\r\n',
  '\x7f$0\r\n\r\n-NOSCRIPT No matching script.\r\n',
  Buffer.concat([Buffer.of(1), encodeCommand(['EVALSHA', 'ü', ''])]),
];

/** Without recursion, since lists may nest deeper than the stack. */
function flat(reply) {
  const items = [reply];
  for (const item of items) if (Array.isArray(item)) for (const inner of item) items.push(inner);
  return items
    .map((item) => (Array.isArray(item) ? `*${item.length}` : typeof item === 'string' ? `$${item}` : `${item}`))
    .join();
}

async function repliesIn(bytes, packetSize) {
  let sent = 0;
  const read = async () => {
    sent += packetSize;
    return { done: sent - packetSize >= bytes.length, value: bytes.subarray(sent - packetSize, sent) };
  };
  const reader = new ReplyReader({ getReader: () => ({ read }) });
  const replies = [];
  try {
    for (;;) replies.push(flat(await reader.next()));
  } catch (error) {
    if (!isOwnError(error)) throw error;
    return { replies, end: error.message };
  }
}

export async function parse(bytes) {
  const stream = bytes.subarray(1);
  // A promise for each byte of a large input would cost more than the parser does.
  const packetSize = (1 + (bytes[0] ?? 0)) * Math.ceil((1 + bytes.length) / 4096);
  const whole = await repliesIn(stream, stream.length);
  assert.deepEqual(await repliesIn(stream, packetSize), whole);
  assert.ok(!whole.replies.includes('NaN'), 'A reply is not a number.');
  return whole.replies.length > 0 ? 'accepted' : 'refused';
}
