// Hono's Node server, at a version whose own `Response` is particular about headers. It replaces the global one, so it
// has a file of its own.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { memoryStore } from '@ztrv/core';
import { ztrv } from '@ztrv/hono';
import { getRequestListener } from 'hono-node-server1';
import { Hono } from 'hono4';
import { MERCHANT_ID, payment, user } from './behaviour/buyer.js';
import { send } from './behaviour/client.js';

/** Resolves to the replies to a payment and to its retry, from a host that sets a header of its own. */
async function repliesOf(handler) {
  const app = new Hono().use(ztrv({ merchantId: MERCHANT_ID, keys: user.publicKey, store: memoryStore() }));
  const listener = getRequestListener(app.post('*', handler).fetch);
  const server = createServer((request, response) => listener(request, response.setHeader('x-host', 'here')));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const [url, call] = [`http://127.0.0.1:${server.address().port}`, await payment({ key: 'k' })];
    return [await send(url, call), await send(url, call)];
  } finally {
    server.close().closeAllConnections();
  }
}

test('a stored answer goes out whole', async () => {
  const whole = { status: 201, json: { order: 7 }, headers: { 'content-length': '11', 'x-host': 'here' } };
  expect(await repliesOf((c) => c.json({ order: 7 }, 201))).toMatchObject([whole, whole]);
});

async function* slowly() {
  yield Buffer.from(await sleep(10, 'paid'));
}

test.each([
  ['whole', () => 'paid'],
  ['streamed', () => ReadableStream.from(slowly())],
])('a header that is set on a %s answer after it was made is sent, and stored', async (_, body) => {
  const replies = await repliesOf(() => {
    const response = new Response(body());
    response.headers.set('x-order', '7');
    return response;
  });
  const answer = { text: 'paid', headers: { 'x-order': '7' } };
  expect(replies).toMatchObject([answer, answer]);
});
