import { sign } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { authorizeCheckout, signCheckout, verifyCheckout } from '@ztrv/core';
import { compactVerify, importJWK } from 'jose';
import { canonical, encode, hash, newKey, signJws } from '../../../tests/support/signing/jws.js';
import {
  agent,
  approvalsOf,
  cart,
  extend,
  merchant,
  open,
  referenceTo,
  root,
  shop,
  stranger,
} from '../../../tests/support/signing/mandates.js';

const { terms } = cart({ note: 'Thé ☕' });
const total = { amount: 1000, currency: 'USD' };
const MISMATCH = 'mandate_scope_mismatch';

async function signedText(jws, { jwk, alg }) {
  return Buffer.from((await compactVerify(jws, await importJWK(jwk, alg))).payload).toString();
}

test.each(['ES256', 'ES384', 'ES512'])('signCheckout makes a JWT that jose verifies: %s', async (alg) => {
  const key = newKey('shop', alg);
  const remote = { publicKey: key.jwk, sign: (data) => sign(key.digest, data, key.privateKey) };
  for (const signer of [key.privateJwk, remote]) {
    const signed = await signCheckout(terms, signer);
    expect(JSON.parse(await signedText(signed.jwt, key))).toEqual(terms);
    expect(signed.hash).toBe(hash(signed.jwt));
    expect(await verifyCheckout(`${signed.jwt}\n`, key.jwk)).toEqual(terms);
    await expect(verifyCheckout(signed.jwt, shop.jwk)).rejects.toThrow(/did not sign/);
  }
});

test('signCheckout refuses a deterministic signature', async () => {
  await expect(signCheckout(terms, newKey('shop', 'EdDSA').privateJwk)).rejects.toThrow(/Ed25519/);
});

test('an Ed25519 key signs in the other form', async () => {
  const { privateJwk, jwk } = newKey('shop', 'EdDSA');
  expect(await verifyCheckout(await authorizeCheckout(terms, privateJwk), jwk)).toMatchObject(terms);
});

test('authorizeCheckout signs the JCS form without ap2, detached', async () => {
  const authorized = await authorizeCheckout({ ...terms, ap2: { other: 1 }, absent: undefined }, shop.privateJwk);
  const [header, payload, signature] = authorized.ap2.merchant_authorization.split('.');
  expect([header, payload]).toEqual([encode({ alg: 'ES256', kid: 'shop' }), '']);
  const attached = [header, Buffer.from(canonical(terms)).toString('base64url'), signature].join('.');
  expect(await signedText(attached, shop)).toBe(canonical(terms));

  expect(await verifyCheckout(JSON.parse(canonical(authorized)), shop.jwk)).toEqual(authorized);
  await expect(verifyCheckout({ ...authorized, currency: 'EUR' }, shop.jwk)).rejects.toThrow(/changed/);
  await expect(verifyCheckout(terms, shop.jwk)).rejects.toThrow(/does not carry/);
});

test("the merchant's signature on the checkout in a mandate is checked, in either form", async () => {
  const authorized = await authorizeCheckout(terms, shop.privateJwk);
  const decide = (jwt) =>
    merchant({ checkoutKeys: shop.jwk, trustSignedCheckout: true }).decide(root(approvalsOf(jwt).checkout));
  const unsigned = (checkout) => `${encode({ alg: 'none' })}.${encode(checkout)}.`;
  expect(await decide(signJws(shop, {}, terms))).toBe('ok');
  expect(await decide(signJws(agent, {}, authorized))).toBe('ok');
  expect(await decide(unsigned(authorized))).toBe('ok');
  expect(await decide(signJws(agent, {}, terms))).toBe('merchant_authorization_invalid');
  expect(await decide(unsigned({ ...authorized, totals: [] }))).toBe('merchant_authorization_invalid');
  expect(await decide(unsigned(terms))).toBe('merchant_authorization_missing');
});

test("UCP's authorization must hold, though the merchant signed the JWT around it", async () => {
  const authorized = await authorizeCheckout(terms, shop.privateJwk);
  const AP2 = 'dev.ucp.shopping.ap2_mandate';
  for (const [checkout, code] of [
    [authorized, 'ok'],
    [{ ...terms, ucp: { capabilities: { 'dev.ucp.shopping.checkout': [] } } }, 'ok'],
    [{ ...authorized, currency: 'EUR' }, 'merchant_authorization_invalid'],
    [await authorizeCheckout(terms, stranger.privateJwk), 'merchant_authorization_invalid'],
    [{ ...terms, ap2: {} }, 'merchant_authorization_missing'],
    [{ ...terms, ucp: { capabilities: { [AP2]: [] } } }, 'merchant_authorization_missing'],
    [{ ...terms, ucp: { capabilities: [{ name: AP2 }] } }, 'merchant_authorization_missing'],
  ]) {
    const { decide } = merchant({ checkoutKeys: shop.jwk, trustSignedCheckout: true });
    const jwt = signJws(shop, {}, checkout);
    expect(await decide(root(approvalsOf(jwt).checkout))).toBe(code);
    expect(
      await verifyCheckout(jwt, shop.jwk).then(
        () => true,
        () => false,
      ),
    ).toBe(code === 'ok');
  }
});

test('checkout_hash is recomputed from the checkout in the mandate', async () => {
  const [cheap, dear] = [cart(), cart()];
  expect(await merchant().decide(root({ ...dear.checkout, checkout_jwt: cheap.jwt }), dear.context)).toBe(MISMATCH);
});

test("a checkout mandate is held to the session's current terms", async () => {
  const order = cart({ id: 'one' });
  const decide = (context, options) => merchant(options).decide(root(order.checkout), context);
  const [session, withKeys] = [{ checkoutId: 'one', amount: total }, { checkoutKeys: shop.jwk }];
  expect(await decide({ checkoutHash: hash(order.jwt) })).toBe('ok');
  expect(await decide({ checkoutHash: hash(cart({ id: 'one' }).jwt) })).toBe(MISMATCH);
  expect(await decide(session, withKeys)).toBe('ok');
  expect(await decide({ ...session, checkoutId: 'two' }, withKeys)).toBe(MISMATCH);
  expect(await decide({ ...session, amount: { ...total, amount: 100_000 } }, withKeys)).toBe(MISMATCH);
  expect(await decide(session)).toBe('mandate_unbound');
  expect(await decide({ checkoutId: 'one' }, withKeys)).toBe('mandate_unbound');
  expect(await decide({}, { trustSignedCheckout: true })).toBe('mandate_unbound');
});

test('a payment mandate is held to its checkout, amount and payee', async () => {
  const { payment, context } = cart();
  const decide = (given, options) => merchant(options).decide(root(payment), given);
  expect(await decide(context)).toBe('ok');
  for (const other of [
    { checkoutHash: hash('') },
    { amount: { ...total, currency: 'EUR' } },
    { merchantId: 'other' },
  ]) {
    expect(await decide({ ...context, ...other })).toBe(MISMATCH);
  }
  expect(await decide({ amount: total })).toBe('mandate_unbound');
  expect(await decide({ checkoutHash: context.checkoutHash })).toBe('mandate_unbound');
  expect(await decide({}, { merchantId: 'wallet', credentialProvider: true })).toBe('ok');
});

test("a processor's context names the merchant, its audience and its keys", async () => {
  const { decide } = merchant({ merchantId: 'processor', checkoutKeys: stranger.jwk });
  const order = cart();
  const mandate = extend(root(open('checkout')), order.checkout, { claims: { aud: 'shop.example' } });
  const context = { ...order.context, merchantId: 'shop', audience: 'shop.example', checkoutKeys: shop.jwk };
  expect(await decide(mandate, { ...context, checkoutKeys: undefined })).toBe('merchant_authorization_invalid');
  expect(await decide(mandate, { ...context, merchantId: undefined })).toBe(MISMATCH);
  expect(await decide(mandate, { ...context, audience: undefined })).toBe(MISMATCH);
  expect(await decide(mandate, context)).toBe('ok');
});

test('a pair names one checkout, total and currency, and is spent as one', async () => {
  const { verify, decide } = merchant();
  const order = cart();
  const context = { checkoutHash: order.context.checkoutHash };
  const checkouts = root(open('checkout'));
  const checkout = extend(checkouts, order.checkout);
  const paying = (changes, under = checkouts) =>
    extend(root(open('payment', [referenceTo(under)])), { ...order.payment, ...changes });

  expect(await decide([checkout, paying({ transaction_id: hash('other') })], context)).toBe(MISMATCH);
  expect(await decide([checkout, paying({ payment_amount: { ...total, amount: 999 } })], context)).toBe(MISMATCH);
  expect(await decide([checkout, paying({ payment_amount: { ...total, currency: 'EUR' } })], context)).toBe(MISMATCH);
  expect(await decide([checkout, paying({}, root(open('checkout')))], context)).toBe('constraint_violated');
  expect(await decide([checkout, checkout], context)).toBe('mandate_malformed');

  const mandates = { checkout: order.checkout, payment: order.payment };
  expect(await verify([checkout, paying()], context)).toMatchObject({
    kind: 'checkout',
    mandates,
    checkout: order.terms,
  });
  for (const alone of Object.values(mandates))
    expect(await decide(root(alone), order.context)).toBe('mandate_replayed');
});

test('a pair names one checkout, although the server has no hash to hold either to', async () => {
  const { decide } = merchant({ checkoutKeys: shop.jwk, trustSignedCheckout: true });
  const [order, other] = [cart(), cart()];
  expect(await decide([root(order.checkout), root(other.payment)])).toBe(MISMATCH);
  expect(await decide([root(order.checkout), root(order.payment)])).toBe('ok');
});

test('a checkout without a total matches no amount', async () => {
  const { checkout, payment, context } = cart({ totals: undefined });
  expect(await merchant().decide(root(checkout), context)).toBe(MISMATCH);
  expect(await merchant().decide([root(checkout), root(payment)], { ...context, amount: undefined })).toBe(MISMATCH);
});

test("an amount without the checkout's id does not bind it", async () => {
  const { decide } = merchant({ checkoutKeys: shop.jwk });
  expect(await decide(root(cart().checkout), { amount: total })).toBe('mandate_unbound');
});

test("the context's checkoutKeys are checked, where the options have none", async () => {
  const { checkout, context } = cart();
  const decide = (checkoutKeys) => merchant().decide(root(checkout), { ...context, checkoutKeys });
  expect(await decide(stranger.jwk)).toBe('merchant_authorization_invalid');
  expect(await decide({ kty: 'EC' })).toBe('verifier_error');
  expect(await decide(shop.jwk)).toBe('ok');
});

test('a payment mandate alone is not taken for its own checkout', async () => {
  const { payment, context } = cart();
  expect(await merchant().decide(root(payment), { ...context, amount: undefined })).toBe('mandate_unbound');
});

test("a checkout without an id that carries UCP's signature is one purchase, whatever JWT is around it", async () => {
  const { decide } = merchant({ checkoutKeys: shop.jwk, trustSignedCheckout: true });
  const authorized = (note) => authorizeCheckout({ ...terms, id: undefined, note }, shop.privateJwk);
  const buy = async (key, note) => decide(root(approvalsOf(signJws(key, {}, await authorized(note))).checkout));
  expect([await buy(agent, 'a'), await buy(stranger, 'a'), await buy(agent, 'b')]).toEqual([
    'ok',
    'mandate_replayed',
    'ok',
  ]);
});

test('a list of capabilities may have gaps', async () => {
  const { checkout } = cart({ ucp: { capabilities: [null, { name: 'dev.ucp.shopping.checkout' }] } });
  expect(await merchant({ checkoutKeys: shop.jwk, trustSignedCheckout: true }).decide(root(checkout))).toBe('ok');
});

describe('a mandate in the header, beside one in the body', () => {
  const order = cart();
  const inBody = root(order.checkout);
  function send(inHeader, mandates) {
    const headers = { 'content-type': 'application/json', 'ztrv-mandate': inHeader };
    const body = JSON.stringify({ ap2: { checkout_mandate: inBody } });
    const { verifier } = merchant({ mandates, context: () => order.context });
    return verifier.verify(new Request('https://shop.example/pay', { method: 'POST', headers, body }));
  }

  test('may be its payment, and the checkout leads', async () => {
    expect(await send(root(order.payment), 'checkout+payment')).toMatchObject({ ok: true, kind: 'checkout' });
  });

  test('may be the same one, but no other of its kind', async () => {
    expect(await send(inBody)).toMatchObject({ ok: true });
    expect((await send(root(order.checkout))).message).toMatch('two different checkout mandates');
  });
});
