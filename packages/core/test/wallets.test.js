import { expect, test } from '@jest/globals';
import { authority, certificate } from '../../../tests/support/signing/certificates.js';
import { newKey } from '../../../tests/support/signing/jws.js';
import {
  agent,
  cart,
  DAY,
  disclosed,
  extend,
  heldBy,
  merchant,
  NOW,
  open,
  purchase,
  root,
  sdJwt,
  stranger,
  user,
  withheld,
  withProof,
} from '../../../tests/support/signing/mandates.js';

const device = newKey();
const order = cart();

function credential(claims, key = user, header = {}) {
  const card = { vct: 'com.example.card', last4: disclosed('4242'), name: withheld('A'), ...heldBy(device) };
  return sdJwt(key, { typ: 'dc+sd-jwt', ...header }, { iat: NOW - DAY, ...card, ...claims });
}

test('a credential at the root is not spent', async () => {
  const { decide } = merchant();
  const card = credential();
  expect(await decide(...purchase(card, 'payment', { key: device }))).toBe('ok');
  expect(await decide(...purchase(card, 'payment', { key: device }))).toBe('ok');
  expect(await decide(...purchase(card, 'payment', { key: stranger }))).toBe('mandate_invalid_signature');
  expect(await decide(...purchase(credential({ exp: NOW - 6 }), 'payment', { key: device }))).toBe('mandate_expired');
});

test('a credential may be certified by x5c', async () => {
  const anchor = authority('Root');
  const { key, base64 } = certificate('Bank', anchor);
  const card = credential({}, key, { x5c: [base64] });
  expect(await merchant({ trustedRoots: anchor.pem }).decide(...purchase(card, 'payment', { key: device }))).toBe('ok');
});

test('an open mandate under a credential is spent', async () => {
  const { decide } = merchant();
  const chain = extend(credential(), open('payment'), { key: device });
  expect(await decide(...purchase(chain, 'payment'))).toBe('ok');
  expect(await decide(...purchase(chain, 'payment'))).toBe('mandate_replayed');
});

test.each([[{ vct: 'mandate.payment.open.2' }], [{ vct: undefined }], [{ constraints: [] }]])(
  'a root with %j does not pass for a credential',
  async (claims) => {
    expect(await merchant().decide(...purchase(credential(claims), 'payment', { key: device }))).toBe(
      'mandate_malformed',
    );
  },
);

test('the digests of delegate_payload may be plain strings', async () => {
  const edit = (payload) => ({ ...payload, delegate_payload: payload.delegate_payload.map((entry) => entry['...']) });
  const mandate = extend(credential(), [order.payment, withheld(order.checkout)], { key: device, edit });
  expect(await merchant().verify(mandate, order.context)).toMatchObject({ ok: true, kind: 'payment' });
});

test('one signature over a checkout and a payment spends each once', async () => {
  const both = extend(credential(), [order.checkout, order.payment], { key: device });
  const [checkout, payment] = both.split('~').slice(-3);
  const without = (disclosure) => both.replace(`${disclosure}~`, '');

  const apart = merchant();
  expect(await apart.decide(both, order.context)).toBe('mandate_malformed');
  expect(await apart.verify(without(payment), order.context)).toMatchObject({ kind: 'checkout' });
  expect(await apart.verify(without(checkout), order.context)).toMatchObject({ kind: 'payment' });
  expect(await apart.decide([both, both], order.context)).toBe('mandate_replayed');

  const together = merchant();
  expect(await together.decide([both, both], order.context)).toBe('ok');
  expect(await together.decide(without(checkout), order.context)).toBe('mandate_replayed');
});

const held = { ...order.checkout, ...heldBy(agent) };

test.each([
  ['a root', root(held)],
  ['a chain', extend(credential(), held, { key: device })],
])('a closing kb+jwt proves the holder of %s', async (_, chain) => {
  const { decide } = merchant();
  const closedWith = (options) => decide(withProof(chain, options), order.context);
  expect(await decide(chain, order.context)).toMatch(/mandate_invalid_signature|mandate_malformed/);
  expect(await closedWith({ key: stranger })).toBe('mandate_invalid_signature');
  expect(await closedWith({ claims: { sd_hash: 'other' } })).toBe('mandate_invalid_signature');
  expect(await closedWith({ claims: { aud: 'other' } })).toBe('mandate_scope_mismatch');
  expect(await closedWith({ claims: { iat: NOW - 66 } })).toBe('mandate_expired');
  expect(await closedWith({ header: { typ: 'JWT' } })).toBe('mandate_malformed');
  expect(await closedWith()).toBe('ok');

  const later = NOW + 400 * DAY;
  expect(await decide(withProof(chain, { claims: { iat: later } }), order.context, later)).toBe('mandate_replayed');
});
