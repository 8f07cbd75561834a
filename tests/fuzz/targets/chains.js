// A script for the hash of the session's checkout, and then one or two AP2 mandates, with spaces between.
import { authorizeCheckout } from '@ztrv/core';
import { hash, signJws } from '../../support/signing/jws.js';
import {
  agent,
  approvalsOf,
  budget,
  cart,
  DAY,
  disclosed,
  extend,
  heldBy,
  merchant,
  NOW,
  open,
  recurrence,
  referenceTo,
  root,
  sdJwt,
  shop,
  stranger,
  user,
  withProof,
} from '../../support/signing/mandates.js';
import { outcomeOfDecision } from '../outcome.js';
import { scriptOf } from '../script.js';

export { runScript as prepare } from '../script.js';

const AMOUNT = { amount: 1000, currency: 'USD' };
const CHECKOUT_LIMITS = [
  { type: 'checkout.allowed_merchants', allowed: [disclosed({ id: 'shop' })] },
  {
    type: 'checkout.line_items',
    items: [{ id: 'line', acceptable_items: [{ id: 'tea' }, { id: 'mate' }], quantity: 1 }],
  },
];
const PAYMENT_LIMITS = [
  { type: 'payment.amount_range', currency: 'USD', min: 1, max: 2000 },
  { type: 'payment.allowed_payees', allowed: [{ id: 'shop', name: 'Shop' }] },
  { type: 'payment.allowed_payment_instruments', allowed: [{ id: 'card-1', type: 'card' }] },
  { type: 'payment.execution_date', not_before: '2027-01-01', not_after: '2027-02-01T00:00:00.5+01:00' },
];

export async function seeds() {
  const { checkout, payment, jwt, terms } = cart({ expires_at: '2027-01-16T08:00:00Z' });
  const detached = approvalsOf(signJws(agent, {}, await authorizeCheckout(terms, shop.privateJwk)), AMOUNT);
  const openCheckout = root(open('checkout', CHECKOUT_LIMITS, { exp: NOW + DAY }));
  const credential = sdJwt(user, { typ: 'dc+sd-jwt' }, { iat: NOW, vct: 'com.example.card', ...heldBy(agent) });
  const delegated = extend(root(open('payment')), open('payment', [], heldBy(stranger)));
  const presented = [
    [root(checkout)],
    [root(payment)],
    [withProof(root({ ...payment, ...heldBy(agent) }))],
    [extend(credential, payment)],
    [extend(root(open('payment', PAYMENT_LIMITS, { payee: payment.payee })), payment)],
    [extend(root(open('payment', [recurrence('MONTHLY', 3), budget(50)])), payment)],
    [extend(delegated, payment, { key: stranger })],
    [extend(openCheckout, checkout), extend(root(open('payment', [referenceTo(openCheckout)])), payment)],
  ].map((mandates) => [hash(jwt), ...mandates]);
  return [...presented, [hash(detached.jwt), root(detached.checkout)]].map((words) => scriptOf(words.join(' ')));
}

export async function parse(text) {
  const [checkoutHash, ...mandates] = text.split(' ', 3);
  const { verify, errors } = merchant({
    checkoutKeys: shop.jwk,
    receipts: { key: shop.privateJwk },
    threadPool: false,
  });
  return outcomeOfDecision(
    await verify(mandates.length === 2 ? mandates : mandates[0], { checkoutHash, amount: AMOUNT }),
    errors,
  );
}
