import { describe, expect, test } from '@jest/globals';
import { checkoutMandate, generateKey, issueAp2Mandate, issueMandate, payingFetch } from '@ztrv/agent';
import { signCheckout } from '@ztrv/core';
import { decodeJwt } from 'jose';
import { serve } from '../../../tests/agents/loopback.js';
import { agent, checkoutOf, ORDER, stranger, user } from '../../../tests/agents/parties.js';
import { loseAnswer, newBuyer, openShop } from '../../../tests/agents/shop.js';

const paid = { outcome: 'paid', attempts: 1 };

describe('the request that payingFetch sends', () => {
  test('has a mandate that is bound to its context, its body and the key', async () => {
    const shop = await openShop({ agentAuth: 'required' });
    const payment = await newBuyer().pay(shop.url, { purchaseId: 'order-7' });
    expect(payment).toMatchObject(paid);
    expect(await payment.response.json()).toEqual({ order: 1, bought: ORDER });
    expect(shop.seen[0]['idempotency-key']).toBe(payment.idempotencyKey);
    expect(decodeJwt(shop.seen[0]['ztrv-mandate'])).toMatchObject({
      purchase_id: 'order-7',
      body_hash: expect.any(String),
      cnf: { jwk: { x: agent.publicKey.x } },
    });
  });

  const form = new FormData();
  form.set('sku', 'tea');
  test.each([
    ['no body', {}],
    ['text', { body: 'thé' }],
    ['bytes', { body: new Uint8Array([0, 255]) }],
    ['a form', { body: new URLSearchParams({ sku: 'tea' }) }],
    ['a multipart form', { body: form }],
    ['a stream', { body: new Blob(['tea']).stream() }],
    ['JSON as text', { body: ' {"sku": "tea"}\n', headers: { 'Content-Type': 'application/JSON; charset=UTF-8' } }],
    ['a JSON string', { json: 'tea', headers: { 'content-type': 'application/order+json' } }],
    ['another method', { json: ORDER, method: 'put' }],
    ['spaces around the task', { json: ORDER, taskId: ' task-1\n' }],
  ])('may have %s, and is sent again the same', async (_, init) => {
    const shop = await openShop({ faults: [loseAnswer] });
    expect(await newBuyer().pay(shop.url, { json: undefined, ...init })).toMatchObject({ outcome: 'paid' });
    expect(shop.orders).toHaveLength(1);
  });

  test.each(['?', '?q=é &r=%2F', '/../pay#top', '/thé'])('may have a URL that ends with %s', async (end) => {
    expect(await newBuyer().pay((await openShop()).url + end)).toMatchObject(paid);
  });

  test("may have the caller's idempotency key, and more context", async () => {
    const context = { amount: { amount: 1000, currency: 'EUR' } };
    const contextAttributes = ['agent_id', 'merchant_id', 'scope', 'task_id', 'amount'];
    const shop = await openShop({ contextAttributes, context: () => context });
    const payment = await newBuyer().pay(shop.url, { context, headers: { 'Idempotency-Key': 'mine' } });
    expect(payment).toMatchObject({ ...paid, idempotencyKey: 'mine' });
  });

  test('is unsigned for an agent without a key', async () => {
    const shop = await openShop();
    expect(await newBuyer({ key: undefined, agentId: 'agent-1' }).pay(shop.url)).toMatchObject(paid);
    expect(shop.seen[0]).not.toHaveProperty('signature');
  });

  test('is signed by a KMS afresh for each try', async () => {
    const secret = await crypto.subtle.importKey(
      'jwk',
      agent.privateKey,
      { name: 'ECDSA', namedCurve: 'P-256' },
      false,
      ['sign'],
    );
    const key = {
      publicKey: agent.publicKey,
      sign: (data) => crypto.subtle.sign({ name: 'ECDSA', hash: 'SHA-256' }, secret, data),
    };
    const shop = await openShop({ faults: [loseAnswer] });
    expect(await newBuyer({ key }).pay(shop.url)).toMatchObject({ outcome: 'paid' });
    expect(shop.seen[0].signature).not.toBe(shop.seen[1].signature);
  });

  test('carries an AP2 mandate in the body, as the platform', async () => {
    const profile = await serve((_, response) => response.end(JSON.stringify({ keys: [agent.publicKey] })));
    const { jwt, hash } = await signCheckout(checkoutOf('chk_1'), stranger.privateKey);
    const mandate = await issueAp2Mandate(checkoutMandate(jwt), { key: user.privateKey });
    const shop = await openShop({
      agentAuth: 'required',
      platforms: [profile],
      context: () => ({ checkoutHash: hash }),
    });

    const buyer = newBuyer({ profile, placement: 'body', authorize: () => `${mandate}\n` });
    expect(await buyer.pay(shop.url, { json: { note: 'tea', ap2: { other: 1 } } })).toMatchObject(paid);
    expect(shop.orders).toEqual([{ note: 'tea', ap2: { other: 1, checkout_mandate: mandate } }]);
    expect(shop.seen[0]).not.toHaveProperty('ztrv-mandate');
  });
});

describe('bad input', () => {
  test.each(
    [
      [{ merchantId: undefined }, '"merchantId"'],
      [{ taskId: 'tâche' }, 'printable ASCII'],
      [{ purchaseId: 7 }, '"purchaseId"'],
      [{ body: 'text' }, 'not both'],
      [{ json: undefined, body: '{', headers: { 'content-type': 'application/json' } }, 'is not JSON'],
      [{ headers: { 'content-encoding': 'gzip' } }, 'uncompressed'],
      [
        { json: undefined, body: '{"account":9007199254740993}', headers: { 'content-type': 'application/json' } },
        'would be rounded',
        { placement: 'body' },
      ],
      [{ json: [] }, 'needs a JSON object', { placement: 'body' }],
      [{ json: undefined }, 'needs a JSON object', { placement: 'body' }],
    ].map(([init, cause, options]) => ({ init, cause, options })),
  )('is named before anyone is asked to approve: $cause', async ({ init, cause, options }) => {
    const [shop, buyer] = [await openShop(), newBuyer(options)];
    await expect(buyer.pay(shop.url, init)).rejects.toThrow(cause);
    expect([buyer.authorisations, shop.seen.length]).toEqual([0, 0]);
  });

  test('from authorize is not quoted', async () => {
    const authorize = async (terms) => (await issueMandate({ key: user.privateKey, ...terms })).replace('.', '.\n');
    const error = await newBuyer({ authorize })
      .pay((await openShop()).url)
      .catch((caught) => caught);
    expect(error.message).toBe('"authorize" must return the text of a mandate.');
  });

  test('in the options fails at once', async () => {
    const make = (options) => () => payingFetch({ key: agent.privateKey, authorize: () => '', ...options });
    expect(make({ authorize: undefined })).toThrow('"authorize"');
    expect(make({ key: undefined })).toThrow('"agentId"');
    expect(make({ key: agent.publicKey })).toThrow('private JWK');
    expect(make({ key: (await generateKey({ algorithm: 'ES512' })).privateKey })).toThrow('ES256, ES384 or Ed25519');
    expect(make({ key: undefined, agentId: 'a', webBotAuth: true })).toThrow('need the agent\'s "key"');
    expect(make({ profile: 'platform.example' })).toThrow('"profile"');
    expect(make({ placement: 'query' })).toThrow('"placement"');
    expect(make({ retries: { attempt: 3 } })).toThrow('no "attempt"');
  });
});
