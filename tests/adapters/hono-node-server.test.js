// Hono's Node server, at a version that hands a response's headers to Node in the form that they were given in. It
// replaces the global `Response`, so it has a file of its own.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test } from '@jest/globals';
import { memoryStore } from '@ztrv/core';
import { ztrv } from '@ztrv/hono';
import { getRequestListener } from 'hono-node-server1';
import { Hono } from 'hono4';
import { MERCHANT_ID, payment, user } from './behaviour/buyer.js';
import { send } from './behaviour/client.js';

test('a stored answer goes out whole, also where the host has set a header of its own', async () => {
  const app = new Hono().use(ztrv({ merchantId: MERCHANT_ID, keys: user.publicKey, store: memoryStore() }));
  const listener = getRequestListener(app.post('*', (c) => c.json({ order: 7 }, 201)).fetch);
  const server = createServer((request, response) => listener(request, response.setHeader('x-host', 'here')));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    expect(await send(`http://127.0.0.1:${server.address().port}`, await payment({ key: 'k' }))).toMatchObject({
      status: 201,
      json: { order: 7 },
      headers: { 'content-length': '11', 'x-host': 'here' },
    });
  } finally {
    server.close().closeAllConnections();
  }
});
