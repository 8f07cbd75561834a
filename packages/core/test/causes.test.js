// Many refusals share a code, so the message is all that tells a sender what to mend.
import { expect, test } from '@jest/globals';
import { hash } from '../../../tests/support/signing/jws.js';
import {
  budget,
  cart,
  extend,
  merchant,
  NOW,
  open,
  purchase,
  recurrence,
  root,
  shop,
  TASK,
  withheld,
  ztrvMandate,
} from '../../../tests/support/signing/mandates.js';

const order = cart({ id: 'one' });
const messageOf = async (...given) => (await merchant().verify(...given)).message;
const euros = { amount: 1000, currency: 'EUR' };

test.each([
  ['"iat" or "nbf" is in the future', ztrvMandate({ iat: NOW + 60 }), TASK],
  ['signed more than 60 s ago', ztrvMandate({ iat: NOW - 600 }), TASK],
  ['must cover: agent_id, merchant_id, scope, task_id', ztrvMandate(), { ...TASK, taskId: 'other' }],
  [/"agent_id".* has none.*ZTRV-Agent-Id/, ztrvMandate(), { ...TASK, agentId: undefined }],
  [/"task_id".* has none.*ZTRV-Task-Id/, ztrvMandate(), { ...TASK, taskId: undefined }],
  [/"scope".* has none\.$/, ztrvMandate(), { ...TASK, scope: undefined }],
  ['"body_hash"', ztrvMandate({ body_hash: hash('') }), TASK],
  ['"aud"', ztrvMandate({ aud: 'other' }), TASK],
  [/AP2 mandate.*"contextAttributes": checkout_hash, amount/, ztrvMandate(), { ...TASK, ...order.context }],
  [/"checkoutKeys".*"checkoutHash"/, root(order.checkout), {}],
  [/"checkoutHash".*"amount"/, root(order.payment), {}],
  ['another checkout', root(order.checkout), { ...order.context, checkoutId: 'two' }],
  ['another merchant', root(order.checkout), { ...order.context, merchantId: 'other' }],
  ['another amount or currency', root(order.checkout), { ...order.context, amount: euros }],
  [
    "not the checkout's total",
    [root(order.checkout), root({ ...order.payment, payment_amount: euros })],
    { checkoutHash: hash(order.jwt) },
  ],
  ['is completed', root(order.checkout), { checkout: { id: 'one', status: 'completed' } }],
  ['is canceled', root(order.checkout), { checkout: { id: 'one', status: 'canceled' } }],
  ['checkout has expired', root(order.checkout), { checkout: { ...order.terms, expires_at: '2020-01-01T00:00:00Z' } }],
])('a mandate that does not fit its request is told: %s', async (cause, mandate, context) => {
  expect(await messageOf(mandate, context)).toMatch(cause);
});

test('a checkout that was signed as over is told how', async () => {
  const over = cart({ status: 'canceled', key: shop });
  expect(await messageOf(root(over.checkout), over.context)).toMatch('already canceled');
});

const range = { type: 'payment.amount_range', currency: 'USD', max: 1 };
const dates = { type: 'payment.execution_date' };

test.each([
  ['"payment.allowed_payees" needs an "allowed" list', { type: 'payment.allowed_payees' }],
  ['The payee is not among', { type: 'payment.allowed_payees', allowed: [] }],
  ['The payment instrument is not among', { type: 'payment.allowed_payment_instruments', allowed: [] }],
  ['The PISP is not among', { type: 'payment.allowed_pisps', allowed: [] }],
  ['The merchant is not among', { type: 'checkout.allowed_merchants', allowed: [] }],
  ['an "items" list', { type: 'checkout.line_items' }],
  ['a whole "quantity"', { type: 'checkout.line_items', items: [{}] }],
  ['line items are not exactly', { type: 'checkout.line_items', items: [] }],
  ['outside the range', range],
  ['a three-letter "currency"', { ...range, currency: '$' }],
  ['not in the currency of "payment.amount_range"', { ...range, currency: 'EUR' }],
  ['whole minor units', { ...range, max: 9.99 }],
  ['a non-negative "max"', budget(-1)],
  ['a known "frequency"', recurrence('HOURLY')],
  ['as many times as it allows', recurrence('DAILY', 0)],
  ['a "conditional_transaction_id"', { type: 'payment.reference' }],
  ['"openCheckoutHash"', { type: 'payment.reference', conditional_transaction_id: 'h' }],
  ['ISO 8601 dates', { ...dates, not_after: 'soon' }],
  ['outside the dates', { ...dates, not_before: '2030-01-01' }],
  ['"execution_date" is not', dates, { execution_date: 'soon' }],
  ['has passed', { ...dates, not_after: '2020-01-01' }, { execution_date: '2020-01-01' }],
  ['is not disclosed', withheld(range)],
])('a constraint that is not met is told: %s', async (...[cause, constraint, closed]) => {
  const kind = constraint.type?.startsWith('checkout.') ? 'checkout' : 'payment';
  expect(await messageOf(...purchase(root(open(kind, [constraint])), kind, { closed }))).toMatch(cause);
});

test('a claim that the open mandate fixed is named', async () => {
  const mandate = extend(root(open('payment', [], { payment_amount: euros })), order.payment);
  expect(await messageOf(mandate, order.context)).toMatch('the claim "payment_amount"');
});

test('a second payment in one period is told the frequency', async () => {
  const { verify } = merchant();
  const chain = root(open('payment', [recurrence('WEEKLY')]));
  await verify(...purchase(chain, 'payment'));
  expect((await verify(...purchase(chain, 'payment'))).message).toMatch('is WEEKLY');
});

test("a custom constraint is named, and only the operator hears its check's error", async () => {
  const checks = { 'com.example.no': () => false, 'com.example.away': () => Promise.reject(new Error('No database.')) };
  const { verify, errors } = merchant({ constraints: checks });
  for (const type of Object.keys(checks)) {
    const { message } = await verify(...purchase(root(open('payment', [{ type }])), 'payment'));
    expect([message.includes(type), message.includes('database')]).toEqual([true, false]);
  }
  expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining('No database.')]);
});
