import { expect, test } from '@jest/globals';
import { verifyReceipt } from '@ztrv/core';
import { authority, certificate } from '../../../tests/support/signing/certificates.js';
import { canonical, hash, newKey } from '../../../tests/support/signing/jws.js';
import {
  ATTRIBUTES,
  budget,
  cart,
  extend,
  merchant,
  open,
  recurrence,
  root,
  user,
  ztrvMandate,
} from '../../../tests/support/signing/mandates.js';

const UNTRUSTED = 'mandate_invalid_signature';
// Their keys have the same names.
const [a, b] = ['a', 'b'].map((id) => ({ id, issuer: newKey('issuer'), own: newKey('own') }));
const trustOf = ({ issuer, own }) => ({ keys: issuer.jwk, checkoutKeys: own.jwk, receipts: { key: own.privateJwk } });
const TABLE = { a: trustOf(a), b: trustOf(b) };

const processor = (merchants = (id) => TABLE[id], options) =>
  merchant({ merchantId: undefined, keys: undefined, merchants, ...options });

/** The arguments of `decide` for a checkout at a merchant. */
function checkoutAt({ id, issuer, own }, { key = issuer, header, signedBy = own } = {}) {
  const order = cart({ merchant: { id }, key: signedBy });
  return [root(order.checkout, { key, header }), { ...order.context, merchantId: id }];
}

test('an issuer, a checkout key and a receipt key serve their own merchant, and no other', async () => {
  const { decide, verify } = processor(async (id) => TABLE[id]);
  for (const [one, other] of [
    [a, b],
    [b, a],
  ]) {
    const [mandate, context] = checkoutAt(one);
    const receipt = await (await verify(mandate, context)).receipts.checkout({ orderId: '1' });
    expect(await verifyReceipt(receipt, { keys: one.own.jwk, mandate })).toMatchObject({ iss: one.id });
    expect(await decide(...checkoutAt(one, { key: other.issuer }))).toBe(UNTRUSTED);
    expect(await decide(...checkoutAt(one, { signedBy: other.own }))).toBe('merchant_authorization_invalid');
  }
});

test("trusted roots and audiences are each merchant's own", async () => {
  const anchor = authority('Root');
  const leaf = certificate('Wallet', anchor);
  const table = {
    a: { trustedRoots: [Buffer.from(anchor.pem)] },
    b: { keys: user.jwk, audience: 'https://b.example' },
  };
  const { decide } = processor((id) => table[id]);
  const certified = { key: leaf.key, header: { x5c: [leaf.base64] } };
  expect([await decide(...checkoutAt(a, certified)), await decide(...checkoutAt(b, certified))]).toEqual([
    'ok',
    UNTRUSTED,
  ]);

  const order = cart({ merchant: { id: 'b' } });
  const to = (aud) =>
    decide(extend(root(open('checkout')), order.checkout, { claims: { aud } }), { ...order.context, merchantId: 'b' });
  expect([await to('b'), await to('https://b.example')]).toEqual(['mandate_scope_mismatch', 'ok']);
});

test('what a merchant leaves out is taken from the top level, and what it gives replaces that', async () => {
  const table = { a: { keys: a.issuer.jwk }, b: { keys: null } };
  const { decide } = processor((id) => table[id], { keys: user.jwk });
  expect([await decide(...checkoutAt(a, { key: user })), await decide(...checkoutAt(b, { key: user }))]).toEqual([
    UNTRUSTED,
    'ok',
  ]);
});

test.each(['c', '__proto__', 'constructor', 'toString'])('the merchant "%s" is unknown', async (id) => {
  const { verify } = processor(undefined, { keys: a.issuer.jwk });
  expect(await verify(...checkoutAt({ ...a, id }))).toMatchObject({ code: 'merchant_unknown', status: 404 });
});

test('a key that is withdrawn in place is gone at once', async () => {
  const keys = { keys: [a.issuer.jwk, b.issuer.jwk] };
  const { decide } = processor(() => ({ keys }));
  expect(await decide(...checkoutAt(a))).toBe('ok');
  keys.keys.shift();
  expect(await decide(...checkoutAt(a))).toBe(UNTRUSTED);
});

test("keys whose JSON shows nothing are an error, and never another merchant's", async () => {
  const hidden = (id) => Object.defineProperty({}, 'keys', { value: [TABLE[id].keys] });
  const { decide } = processor((id) => ({ keys: hidden(id) }));
  const decisions = [await decide(...checkoutAt(a)), await decide(...checkoutAt(b, { key: a.issuer }))];
  expect(decisions).toEqual(['verifier_error', 'verifier_error']);
});

test.each([
  ['fails', () => Promise.reject(new Error('The database is away.')), 'keys_unavailable', 'database is away'],
  ['misspells a member', () => ({ key: a.issuer.jwk }), 'verifier_error', 'no "key"'],
  ['gives a private key', () => ({ keys: a.issuer.privateJwk }), 'verifier_error', 'for "keys", it holds a private'],
])('a look-up that %s spends nothing, and is reported', async (_, faulty, code, reason) => {
  const lookUps = [faulty, () => TABLE.a];
  const { decide, errors } = processor(() => lookUps.shift()());
  const call = checkoutAt(a);
  expect([await decide(...call), await decide(...call)]).toEqual([code, 'ok']);
  expect(errors[0].message).toContain(reason);
});

test('without HTTP, a context that names no merchant is an error', async () => {
  const [mandate, context] = checkoutAt(a);
  expect((await processor().verify(mandate, { ...context, merchantId: undefined })).message).toContain(
    'needs a "merchantId"',
  );
});

function paymentTo(id, chain) {
  const order = cart();
  const closed = { ...order.payment, payee: { id } };
  return [chain ? extend(chain, closed, { claims: { aud: id } }) : root(closed), { ...order.context, merchantId: id }];
}

test('a budget counts across merchants', async () => {
  const { decide } = processor(() => ({ keys: user.jwk }));
  const chain = root(open('payment', [recurrence('ON_DEMAND'), budget(20)]));
  const decisions = [];
  for (const id of ['a', 'b', 'c']) decisions.push(await decide(...paymentTo(id, chain)));
  expect(decisions).toEqual(['ok', 'ok', 'constraint_violated']);
});

test('a credential provider still holds a payment to the merchant whose issuers it was checked by', async () => {
  const { verify } = processor(() => ({ ...TABLE.a, keys: user.jwk }), { credentialProvider: true });
  const { code, receipts } = await verify(root({ ...cart().payment, payee: { id: 'b' } }), { merchantId: 'a' });
  // One merchant's key must not sign that a payment to another was rejected.
  expect([code, receipts]).toEqual(['mandate_scope_mismatch', undefined]);
});

function overHttp(options) {
  const events = [];
  const merchantId = async (request) => request.headers.get('x-merchant');
  const { verifier } = processor(undefined, { merchantId, onDecision: (event) => events.push(event), ...options });
  async function pay(id, key, signedFor = id) {
    const mandate = ztrvMandate({ context_hash: hash(canonical({ ...ATTRIBUTES, merchant_id: signedFor })) }, { key });
    const sender = { 'ztrv-agent-id': 'agent', 'ztrv-task-id': 'task', 'idempotency-key': 'k' };
    const headers = { 'ztrv-mandate': mandate, ...sender, ...(id && { 'x-merchant': id }) };
    const request = new Request('https://psp.example/pay', { method: 'POST', headers });
    const answer = await (await verifier.handle(request, ({ context }) => Response.json(context))).json();
    return answer.code ?? `paid ${answer.merchantId}`;
  }
  return { pay, events };
}

test('over HTTP the request chooses the merchant, and one key has an answer at each', async () => {
  const { pay, events } = overHttp({ merchants: (id) => (id === 'c' ? undefined : TABLE.a) });
  const said = [];
  for (const id of ['a', 'b', 'a', 'c', '', 'x'.repeat(300)]) said.push(await pay(id, a.issuer));
  expect(said).toEqual(['paid a', 'paid b', 'paid a', ...Array(3).fill('merchant_unknown')]);
  expect(events.map(({ merchantId }) => merchantId)).toEqual(['a', 'b', 'a', '', '', '']);
});

test('"context" can neither pay another merchant, nor fetch its answer', async () => {
  const context = () => ({ merchantId: 'b', agentId: 'agent', agentAuthenticated: true });
  const { pay } = overHttp({ context, merchants: () => TABLE.a });
  expect([await pay('b', a.issuer), await pay('a', a.issuer, 'b')]).toEqual(['paid b', 'verifier_error']);
});

test('"merchantId" can be a function without "merchants"', async () => {
  const { pay } = overHttp({ merchants: undefined, keys: user.jwk });
  expect([await pay('a', user), await pay('a', user, 'b')]).toEqual(['paid a', 'mandate_scope_mismatch']);
});
