import { expect, test } from '@jest/globals';
import { Redis as Upstash } from '@upstash/redis';
import { redisStore } from '@ztrv/redis';

// No store here is used, so none connects.
const url = 'redis://127.0.0.1:1';
const client = new Upstash({ url: 'http://127.0.0.1:1', token: 'unused' });

test.each([
  ['nothing', undefined, 'exactly one of'],
  ['an unset variable', { url: undefined }, 'exactly one of'],
  ['two addresses', { url, cluster: [url] }, 'exactly one of'],
  ['a bare URL', url, 'it takes an object with url'],
  ['a misspelt option', { url, deadline: 5 }, 'no "deadline"'],
  ['an empty URL', { url: '' }, 'for "url", it must be redis://'],
  ["Upstash's URL", { url: 'https://127.0.0.1:1' }, 'Give its client'],
  ['no nodes', { cluster: [] }, 'must not be empty'],
  ['sentinels without a name', { sentinels: [url] }, 'go together'],
  ['a deadline of 0', { url, deadlineMs: 0 }, 'for "deadlineMs"'],
  ['negative replicas', { url, replicas: -1 }, 'for "replicas"'],
  ['ioredis options as text', { url, redisOptions: 'tls' }, 'for "redisOptions"'],
  ['ioredis options for a client', { client, redisOptions: {} }, 'does not apply'],
  ['replicas on Upstash', { client, replicas: 1 }, 'an Upstash client has none'],
  ['a client of another library', { client: { eval() {} } }, 'ioredis or @upstash/redis'],
])('%s is a start-up error that names the cause', (_, options, cause) => {
  expect(() => redisStore(options)).toThrow(cause);
});

test.each(['#', '/', '%', '?'])('a password with a bare "%s" is refused, and not quoted', (character) => {
  const open = () => redisStore({ url: `redis://:secret${character}x@127.0.0.1:1` });
  expect(open).toThrow('percent-encoded');
  expect(open).not.toThrow('secret');
});
