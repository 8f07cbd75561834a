import { createHash, createPrivateKey, sign } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import {
  checkoutMandate,
  generateKey,
  issueAp2Mandate,
  issueMandate,
  openMandate,
  paymentMandate,
  presentAp2Mandate,
} from '@ztrv/agent';
import { authorizeCheckout, signCheckout } from '@ztrv/core';
import { calculateJwkThumbprint, decodeJwt, importJWK, jwtVerify } from 'jose';
import {
  agent,
  checkoutOf,
  codeOf,
  MERCHANT,
  mandatedRequest,
  signedBy,
  stranger,
  TASK,
  user,
  verifierWith,
} from '../../../tests/agents/parties.js';

const context = { agentId: 'agent-1', merchantId: MERCHANT, scope: 'POST /pay', taskId: TASK };
const sha256 = (text) => createHash('sha256').update(text).digest('base64url');
const verifyWithJose = async (jwt, { publicKey }, typ) =>
  (await jwtVerify(jwt, await importJWK(publicKey), { typ })).payload;

describe.each(['ES256', 'ES384', 'ES512', 'EdDSA'])('a key for %s', (algorithm) => {
  test('is named by its thumbprint, and its public half has no secret', async () => {
    const { publicKey, privateKey } = await generateKey({ algorithm });
    expect(publicKey.kid).toBe(await calculateJwkThumbprint(publicKey));
    expect(privateKey).toEqual({ ...publicKey, d: expect.any(String) });
    expect(publicKey).not.toHaveProperty('d');
  });

  test('issues a ZTRV mandate that is accepted once, and that jose verifies', async () => {
    const issuer = await generateKey({ algorithm });
    const mandate = await issueMandate({ key: issuer.privateKey, context, expiresIn: 30, claims: { note: 'tea' } });
    const verifier = verifierWith({ keys: issuer.publicKey });
    expect(await verifier.verifyMandate(mandate, context)).toMatchObject({ ok: true, mandate: { note: 'tea' } });
    expect(codeOf(await verifier.verifyMandate(mandate, context))).toBe('mandate_replayed');

    const claims = await verifyWithJose(mandate, issuer, 'ztrv-mandate+jwt');
    expect(claims.exp - claims.iat).toBe(30);
    expect(claims.context_hash).toBe(
      sha256('{"agent_id":"agent-1","merchant_id":"shop","scope":"POST /pay","task_id":"task-1"}'),
    );
  });
});

describe('a key in a KMS', () => {
  const remote = ({ publicKey, privateKey }, hash, dsaEncoding) => {
    const key = createPrivateKey({ key: privateKey, format: 'jwk' });
    return { publicKey, sign: async (data) => sign(hash, data, { key, dsaEncoding }) };
  };

  test.each([
    ['ES256', 'sha256', 'der'],
    ['ES256', 'sha256', 'ieee-p1363'],
    ['ES384', 'sha384', 'der'],
    ['ES512', 'sha512', 'der'],
    ['EdDSA', null, undefined],
  ])('signs mandates: %s, %s, %s', async (algorithm, hash, encoding) => {
    const issuer = await generateKey({ algorithm });
    const verifier = verifierWith({ keys: issuer.publicKey });
    // DER pads an integer whose top bit is set, so one signature would not show every shape.
    for (let count = 0; count < 20; count++) {
      const mandate = await issueMandate({ key: remote(issuer, hash, encoding), context });
      expect(codeOf(await verifier.verifyMandate(mandate, context))).toBe('ok');
    }
  });

  test.each(['der', 'ieee-p1363'])('signs requests: %s', async (encoding) => {
    const key = { privateKey: remote(agent, 'sha256', encoding) };
    const request = await signedBy(key, await mandatedRequest({ holder: agent }));
    expect(await verifierWith().verify(request)).toMatchObject({ ok: true, agentAuthenticated: true });
  });

  test('that returns no signature is named as the cause', async () => {
    const key = { publicKey: user.publicKey, sign: () => new Uint8Array(10) };
    await expect(issueMandate({ key, context })).rejects.toThrow('"sign" must return 64 bytes');
  });
});

describe('a ZTRV mandate', () => {
  test('signed again for one purchase is a replay', async () => {
    const verifier = verifierWith();
    const spend = async (purchaseId) =>
      codeOf(await verifier.verifyMandate(await issueMandate({ key: user.privateKey, context, purchaseId }), context));
    expect([await spend('one'), await spend('one'), await spend('two')]).toEqual(['ok', 'mandate_replayed', 'ok']);
  });

  test.each([
    ['JSON, by value', { b: 1, a: new Date(0) }, '{"a":"1970-01-01T00:00:00.000Z","b":1}'],
    ['text', 'a=1', 'a=1'],
    ['bytes', new TextEncoder().encode('a=1'), 'a=1'],
    ['an ArrayBuffer', new TextEncoder().encode('a=1').buffer, 'a=1'],
  ])('is bound to a body of %s', async (_, body, hashed) => {
    expect(decodeJwt(await issueMandate({ key: user.privateKey, context, body })).body_hash).toBe(sha256(hashed));
  });

  test('never holds the private key of a holder', async () => {
    const { cnf } = decodeJwt(await issueMandate({ key: user.privateKey, context, holder: agent.privateKey }));
    expect(Object.keys(cnf.jwk).sort()).toEqual(['crv', 'kty', 'x', 'y']);
  });

  test.each([
    [{ key: user.publicKey }, 'private JWK'],
    [{ context: {} }, '"context" needs'],
    [{ context: { ...context, taskID: 'x' } }, 'no field "taskID"'],
    [{ holder: 'a thumbprint' }, '"holder" must be a JWK'],
    [{ expiresIn: '60' }, '"expiresIn" must be'],
    [{ purchaseId: '' }, '"purchaseId" must be'],
    [{ body: new URLSearchParams('a=1') }, '"body" must be'],
  ])('is not issued from bad input: case %#', async (change, cause) => {
    await expect(issueMandate({ key: user.privateKey, context, ...change })).rejects.toThrow(cause);
  });
});

describe('an AP2 mandate', () => {
  const amount = { amount: 1000, currency: 'EUR' };
  const signedCheckout = (id = 'chk_1') => signCheckout(checkoutOf(id), stranger.privateKey);
  const payment = (checkoutJwt) =>
    paymentMandate({ checkoutJwt, payee: { id: MERCHANT }, amount, instrument: { id: 'card-1', type: 'card' } });
  const open = (kind, terms) =>
    issueAp2Mandate(openMandate(kind, { holder: agent.publicKey, constraints: [], ...terms }), {
      key: user.privateKey,
    });
  const present = (chain, content, holder = agent) =>
    presentAp2Mandate(chain, content, { key: holder.privateKey, audience: MERCHANT });

  test('that the user signs is accepted, for a checkout and for a payment', async () => {
    const { jwt, hash } = await signedCheckout();
    for (const content of [checkoutMandate(`${jwt}\n`), payment(jwt)]) {
      const mandate = await issueAp2Mandate(content, { key: user.privateKey });
      expect(codeOf(await verifierWith().verifyMandate(mandate, { checkoutHash: hash, amount }))).toBe('ok');
    }
  });

  test.each(['ES256', 'EdDSA'])('wraps a UCP checkout as it came, with an %s key', async (algorithm) => {
    const wrapper = await generateKey({ algorithm });
    const checkout = await authorizeCheckout(
      { ...checkoutOf('chk_1'), note: 'Thé ☕', gift: null },
      stranger.privateKey,
    );
    for (const received of [checkout, `\uFEFF${JSON.stringify(checkout, null, 2)}\n`]) {
      const approval = await checkoutMandate(received, { key: wrapper.privateKey });
      expect(await verifyWithJose(approval.checkout_jwt, wrapper, 'JWT')).toEqual(checkout);
      const sign = (content) => issueAp2Mandate(content, { key: user.privateKey });
      const pair = [await sign(approval), await sign(payment(approval.checkout_jwt))];
      const verifier = verifierWith({ checkoutKeys: stranger.publicKey });
      expect(await verifier.verifyMandate(pair, { checkout })).toMatchObject({ ok: true, checkout });
    }
  });

  test('wraps no JWT, and no checkout that the merchant did not sign', async () => {
    const [{ jwt }, options] = [await signedCheckout(), { key: agent.privateKey }];
    expect(await checkoutMandate(jwt, options)).toEqual(checkoutMandate(jwt));
    expect([jwt].map(checkoutMandate)).toEqual([checkoutMandate(jwt)]);
    await expect(checkoutMandate(checkoutOf('chk_1'), options)).rejects.toThrow('"ap2.merchant_authorization"');
    await expect(checkoutMandate(undefined, options)).rejects.toThrow('"ap2.merchant_authorization"');
    await expect(issueAp2Mandate(checkoutMandate(jwt, options), options)).rejects.toThrow('Await it');
  });

  test('that an agent closes is held to its constraints, and spends the open one', async () => {
    const verifier = verifierWith();
    const buy = async (chain, id) => {
      const { jwt, hash } = await signedCheckout(id);
      return codeOf(await verifier.verifyMandate(await present(chain, checkoutMandate(jwt)), { checkoutHash: hash }));
    };
    const openAt = (id) =>
      open('checkout', { constraints: [{ type: 'checkout.allowed_merchants', allowed: [{ id }] }] });
    const here = await openAt(MERCHANT);
    expect(await buy(await openAt('elsewhere'), 'chk_1')).toBe('constraint_violated');
    expect(await buy(here, 'chk_1')).toBe('ok');
    expect(await buy(here, 'chk_2')).toBe('mandate_replayed');
  });

  test('is passed on to a second agent, and jose verifies every link', async () => {
    const { jwt, hash } = await signedCheckout();
    const root = await open('checkout', { expiresAt: new Date(Date.now() + 60_000) });
    const passed = await present(root, openMandate('checkout', { holder: stranger.publicKey, constraints: [] }));
    const chain = await present(passed, checkoutMandate(jwt), stranger);
    expect(codeOf(await verifierWith().verifyMandate(chain, { checkoutHash: hash }))).toBe('ok');

    const links = chain.slice(0, -1).split('~~');
    const expected = [
      [user, 'dc+sd-jwt'],
      [agent, 'kb+sd-jwt+kb'],
      [stranger, 'kb+sd-jwt'],
    ];
    expect(links).toHaveLength(3);
    for (const [index, link] of links.entries()) {
      const [linkJwt, disclosure] = link.split('~');
      const claims = await verifyWithJose(linkJwt, ...expected[index]);
      expect(claims.delegate_payload).toEqual([{ '...': sha256(disclosure) }]);
      expect(claims.sd_hash).toBe(links[index - 1] && sha256(`${links[index - 1]}~`));
    }
  });

  test('for a payment refers to its open checkout mandate', async () => {
    const { jwt, hash } = await signedCheckout();
    const openCheckout = await open('checkout');
    const checkout = await present(openCheckout, checkoutMandate(jwt));
    const payUnder = async (referred) => {
      const paying = await present(await open('payment', { openCheckout: referred }), payment(jwt));
      return codeOf(await verifierWith().verifyMandate([checkout, paying], { checkoutHash: hash }));
    };
    expect(await payUnder(openCheckout)).toBe('ok');
    expect(await payUnder(await open('checkout'))).toBe('constraint_violated');
  });

  test('is not made from bad input', async () => {
    const closed = checkoutMandate((await signedCheckout()).jwt);
    const terms = { holder: agent.publicKey, constraints: [] };
    await expect(presentAp2Mandate(await open('checkout'), closed, { key: agent.privateKey })).rejects.toThrow(
      '"audience"',
    );
    await expect(present('text', closed)).rejects.toThrow('ends with "~"');
    await expect(present('text~', closed)).rejects.toThrow('not an SD-JWT');
    await expect(issueAp2Mandate({}, { key: user.privateKey })).rejects.toThrow('"vct"');
    expect(() => checkoutMandate({ jwt: 'x' })).toThrow('"checkoutJwt"');
    expect(() => openMandate('cart', terms)).toThrow('"checkout" or "payment"');
    expect(() => openMandate('checkout', { holder: agent.publicKey })).toThrow('"constraints"');
    expect(() => openMandate('checkout', { ...terms, expiresAt: new Date('soon') })).toThrow('"expiresAt"');
  });
});
