import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { Redis } from 'ioredis';

const TOKEN = 'loopback-token';

/**
 * Upstash's REST API (https://upstash.com/docs/redis/features/restapi) in front of a real Redis, as far as its client
 * uses it for scripts: a command as a JSON array at `/`, and a list of them at `/pipeline`.
 * Give the result's `url` and `token` to `new Redis()` from `@upstash/redis`.
 */
export async function startUpstashBridge({ url }) {
  const redis = new Redis(url, { protocol: 2, retryStrategy: () => 25, maxRetriesPerRequest: 0 }).on('error', () => {});

  async function answer(request) {
    if (request.headers.authorization !== `Bearer ${TOKEN}`) return [401, { error: 'Unauthorized' }];
    if (request.method !== 'POST') return [405, { error: 'Method not allowed' }];
    const body = await json(request);
    const encode = request.headers['upstash-encoding'] === 'base64' ? inBase64 : (result) => result;
    const run = ([name, ...args]) =>
      redis.call(name, ...args).then(
        (result) => ({ result: encode(result) }),
        (error) => ({ error: error.message }),
      );

    if (request.url === '/pipeline') return [200, await Promise.all(body.map(run))];
    const reply = await run(body);
    return ['error' in reply ? 400 : 200, reply];
  }

  const server = createServer(async (request, response) => {
    const [status, body] = await answer(request).catch(() => [400, { error: 'ERR failed to parse command' }]);
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();

  return {
    port,
    url: `http://127.0.0.1:${port}`,
    token: TOKEN,
    async stop() {
      redis.disconnect();
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}

function inBase64(result) {
  if (Array.isArray(result)) return result.map(inBase64);
  return typeof result === 'string' && result !== 'OK' ? Buffer.from(result).toString('base64') : result;
}
