import { expect, test } from '@jest/globals';
import { testAgent } from '@ztrv/agent/testing';
import { authorizeCheckout, signCheckout } from '@ztrv/core';
import { ztrv } from '@ztrv/hono';
import { Hono } from 'hono';
import { outcomeOf } from '../../../tests/agents/loopback.js';
import { checkoutOf, MERCHANT, ORDER, stranger } from '../../../tests/agents/parties.js';

function routeWith(options) {
  const app = new Hono().post('/pay', ztrv(options), (c) => c.json({}));
  return (headers, json) => outcomeOf(app.request('/pay', { method: 'POST', headers, body: JSON.stringify(json) }));
}

test("a test agent's headers authorise one request, with its own body and route", async () => {
  const agent = await testAgent();
  const post = routeWith(agent.options);
  const headers = await agent.headers('POST /pay', ORDER);
  expect(await post(headers, { sku: 'gold' })).toBe('mandate_scope_mismatch');
  expect(await post(headers, ORDER)).toBe(200);
  expect(await post(headers, ORDER)).toBe('mandate_replayed');
  expect(await post(await agent.headers('POST /refund'))).toBe('mandate_scope_mismatch');
  expect(await post(await agent.headers('POST /pay'))).toBe(200);
  expect(await post(await (await testAgent()).headers('POST /pay'))).toBe('mandate_invalid_signature');
});

test("a test agent's user approves a checkout", async () => {
  const agent = await testAgent({ merchantId: MERCHANT });
  const { jwt, hash } = await signCheckout(checkoutOf('chk_1'), stranger.privateKey);
  const post = routeWith({ ...agent.options, context: () => ({ checkoutHash: hash }) });
  expect(await post({ 'content-type': 'application/json' }, await agent.approve(jwt))).toBe(200);
});

test("a test agent's user approves a UCP checkout", async () => {
  const agent = await testAgent({ merchantId: MERCHANT });
  const checkout = await authorizeCheckout(checkoutOf('chk_1'), stranger.privateKey);
  const post = routeWith({ ...agent.options, checkoutKeys: stranger.publicKey, context: () => ({ checkout }) });
  expect(await post({ 'content-type': 'application/json' }, await agent.approve(checkout))).toBe(200);
});
