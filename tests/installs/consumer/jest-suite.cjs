const { once } = require('node:events');
const { testAgent } = require('@ztrv/agent/testing');
const express = require('express');
const { ztrv } = require('@ztrv/express');

test('the other entries load', () => {
  expect(require('@ztrv/koa').ztrv).toBeInstanceOf(Function);
  expect(require('@ztrv/fastify').ztrv).toBeInstanceOf(Function);
  expect(require('@ztrv/hono').ztrv).toBeInstanceOf(Function);
  expect(require('@ztrv/core').createVerifier).toBeInstanceOf(Function);
});

test('a mandate pays once', async () => {
  const agent = await testAgent();
  const app = express().use(ztrv(agent.options));
  const server = app.post('/pay', (_req, res) => res.json({})).listen(0, '127.0.0.1');
  await once(server, 'listening');

  const request = { method: 'POST', headers: await agent.headers('POST /pay', { amount: 1 }), body: '{"amount":1}' };
  const url = `http://127.0.0.1:${server.address().port}/pay`;
  try {
    expect((await fetch(url, request)).status).toBe(200);
    expect((await fetch(url, request)).status).toBe(409);
    expect(await agent.pay(url, { json: { amount: 2 } })).toMatchObject({ response: { status: 200 } });
  } finally {
    server.close();
  }
});
