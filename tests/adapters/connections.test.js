import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { connect, createServer } from 'node:http2';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from '@jest/globals';
import { memoryStore } from '@ztrv/core';
import { cart, completion, MERCHANT_ID, payment, stranger, user } from './behaviour/buyer.js';
import { answerJson, merchantsOn } from './behaviour/merchant.js';
import { FRAMEWORKS } from './frameworks.js';

const headersOf = ({ headers }) => ({ ...headers, 'content-type': 'application/json' });

describe.each(FRAMEWORKS)('$name', (framework) => {
  const startMerchant = merchantsOn(framework);

  test('a body that nobody reads does not block the next request of a kept connection', async () => {
    const { url } = await startMerchant({}, { mount: ({ app, guard, route }) => app.use(guard()).use(route) });
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    const paid = await payment({ key: 'k' });
    const statuses = [];
    for (const call of [await payment({ key: 'k', signer: stranger }), paid, paid, await payment({ key: 'k' })]) {
      const outgoing = request(`${url}/pay`, { method: 'POST', headers: headersOf(call), agent });
      const [response] = await once(outgoing.end(JSON.stringify({ note: 'x'.repeat(300_000) })), 'response');
      await text(response);
      statuses.push(response.statusCode);
    }
    agent.destroy();
    expect(statuses).toEqual([401, 201, 201, 201]);
  });
});

// Express has no HTTP/2.
test.each(FRAMEWORKS.filter(({ family }) => family !== 'express'))('$name guards HTTP/2', async (framework) => {
  const checkout = await cart();
  const options = { merchantId: MERCHANT_ID, keys: user.publicKey, store: memoryStore() };
  let orders = 0;
  const app = framework
    .newApp()
    .use(framework.ztrv({ ...options, context: () => checkout.context }))
    .use(framework.route(() => answerJson({ order: ++orders })));
  const server = createServer(framework.listenerOf(app)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const session = connect(`http://127.0.0.1:${server.address().port}`);
  const call = await completion(checkout, { key: 'k' });
  const send = () =>
    text(session.request({ ':method': 'POST', ':path': call.path, ...headersOf(call) }).end(JSON.stringify(call.json)));

  try {
    expect([await send(), await send()]).toEqual(['{"order":1}', '{"order":1}']);
  } finally {
    session.destroy();
    server.close();
  }
});
