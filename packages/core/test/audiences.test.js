import { expect, test } from '@jest/globals';
import {
  agent,
  cart,
  extend,
  heldBy,
  merchant,
  open,
  purchase,
  root,
  shop,
  withheld,
  withProof,
} from '../../../tests/support/signing/mandates.js';

const MISMATCH = 'mandate_scope_mismatch';
const closing = (chain, kind = 'payment', closed = {}) => purchase(chain, kind, { closed });

function presented(content, claims) {
  const { payment, context } = cart();
  return [withProof(root({ ...payment, ...heldBy(agent), ...content }, { claims })), context];
}

test.each([
  ['an open checkout mandate', (aud) => closing(root(open('checkout', [], { aud })), 'checkout')],
  ['an open payment mandate', (aud) => closing(root(open('payment', [], { aud })))],
  ['the root JWT around an open mandate', (aud) => closing(root(open('payment'), { claims: { aud } }))],
  ['a delegated open mandate', (aud) => closing(extend(root(open('payment')), open('payment', [], { aud })))],
  ['the closed mandate of a chain', (aud) => closing(root(open('payment')), 'payment', { aud })],
  ['a closed mandate that its holder presents', (aud) => presented({ aud })],
  ['the root JWT around such a mandate', (aud) => presented({}, { aud })],
])('an aud in %s limits where it is used', async (_, limitedTo) => {
  expect(await merchant().decide(...limitedTo('other'))).toBe(MISMATCH);
  expect(await merchant().decide(...limitedTo([]))).toBe(MISMATCH);
  expect(await merchant().decide(...limitedTo(7))).toBe('mandate_malformed');
  expect(await merchant().decide(...limitedTo('shop'))).toBe('ok');
  expect(await merchant().decide(...limitedTo(['other', 'shop']))).toBe('ok');
});

test('the aud of a JWT in the middle of a chain names the next agent', async () => {
  const chain = extend(root(open('payment')), open('payment'), { claims: { aud: 'next-agent' } });
  expect(await merchant().decide(...closing(chain))).toBe('ok');
});

test('an aud cannot be withheld', async () => {
  const chain = root(open('payment', [], { aud: withheld('other') }));
  expect(await merchant().decide(...closing(chain))).toBe('unresolved_constraint');
});

test.each([
  ['shop', 'ok'],
  ['wallet', 'ok'],
  ['other', MISMATCH],
])('an open mandate may name the payee or the verifier: %s', async (aud, decision) => {
  const chain = extend(root(open('payment', [], { aud })), cart().payment, { claims: { aud: 'wallet' } });
  expect(await merchant({ merchantId: 'wallet', credentialProvider: true }).decide(chain)).toBe(decision);
});

test("a mandate for another merchant gets no rejection receipt from this one's store", async () => {
  const { verify } = merchant({ receipts: { key: shop.privateJwk } });
  const refusal = await verify(...closing(root(open('payment', [], { aud: 'other' }))));
  expect([refusal.code, refusal.receipts]).toEqual([MISMATCH, undefined]);
});

test("a part of the verifier's name is not its name", async () => {
  const chain = extend(root(open('payment')), cart().payment, { claims: { aud: 'sho' } });
  expect(await merchant({ credentialProvider: true }).decide(chain)).toBe(MISMATCH);
});
