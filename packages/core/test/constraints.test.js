import { expect, test } from '@jest/globals';
import { hash } from '../../../tests/support/signing/jws.js';
import {
  budget,
  cart,
  disclosed,
  extend,
  instant,
  merchant,
  NOW,
  open,
  purchase,
  recurrence,
  root,
  user,
  withheld,
} from '../../../tests/support/signing/mandates.js';

const [OK, VIOLATED, UNRESOLVED] = ['ok', 'constraint_violated', 'unresolved_constraint'];

function decide(constraints, { kind = 'payment', presets, options, ...terms } = {}) {
  return merchant(options).decide(...purchase(root(open(kind, constraints, presets)), kind, terms));
}

const pisp = { legal_name: 'Pay Ltd', brand_name: 'Pay', domain_name: 'pay.example' };

test.each([
  ['checkout.allowed_merchants', { id: 'shop' }],
  ['payment.allowed_payees', { id: 'shop' }],
  ['payment.allowed_payment_instruments', { id: 'card-1', type: 'card' }],
  ['payment.allowed_pisps', pisp],
])('%s allows only a disclosed entry that matches in every field', async (type, entry) => {
  const allowing = (allowed) => decide([{ type, allowed }], { kind: type.split('.')[0], closed: { pisp } });
  expect(await allowing([withheld({ id: 'other' }), null, disclosed(entry)])).toBe(OK);
  expect(await allowing([withheld(entry)])).toBe(VIOLATED);
  expect(await allowing([])).toBe(VIOLATED);
  expect(await allowing(undefined)).toBe(UNRESOLVED);
  for (const field of Object.keys(entry)) {
    for (const value of ['other', '', undefined]) {
      expect(await allowing([{ name: 'Shop', ...entry, [field]: value }])).toBe(VIOLATED);
    }
  }
});

test('payment.amount_range includes both ends, in its currency', async () => {
  const range = { type: 'payment.amount_range', currency: 'USD', min: 500, max: 1000 };
  const decisions = await Promise.all([499, 500, 1000, 1001].map((amount) => decide([range], { amount })));
  expect(decisions).toEqual([VIOLATED, OK, OK, VIOLATED]);
  expect(await decide([range], { currency: 'EUR' })).toBe(VIOLATED);
  for (const broken of [{ max: '1000' }, { max: undefined }, { min: 0.5 }, { currency: undefined }]) {
    expect(await decide([{ ...range, ...broken }])).toBe(UNRESOLVED);
  }
});

test.each([
  ['2027-02-01T00:00:00Z', OK],
  ['2027-01-31T19:00:00-05:00', OK],
  ['2027-02-01T00:30:00+01:00', VIOLATED],
  ['2027-03-01T12:00:00Z', OK],
  ['2027-03-01T12:00:00.001Z', VIOLATED],
  ['2027-03-01', OK],
  ['2027-02-29', VIOLATED],
  ['02/10/2027', VIOLATED],
  [undefined, VIOLATED],
])('payment.execution_date compares %s as an instant', async (date, decision) => {
  const dates = { type: 'payment.execution_date', not_before: '2027-02-01', not_after: '2027-03-01T12:00:00Z' };
  expect(await decide([dates], { closed: { execution_date: date } })).toBe(decision);
});

test.each([
  ['2027-01-05T00:00:00Z', '2027-01-04', VIOLATED],
  ['2027-01-15T07:59:59Z', '2027-01-15T07:00:00Z', VIOLATED],
  ['2027-01-14', '2027-01-14', VIOLATED],
  ['2027-01-15T08:00:00Z', '2027-01-15', OK],
  ['2027-01-15', '2027-01-15', OK],
])('dates that ended are not met by backdating: until %s, dated %s', async (last, date, decision) => {
  const dates = { type: 'payment.execution_date', not_after: last };
  expect(await decide([dates], { closed: { execution_date: date } })).toBe(decision);
});

test('no execution_date means now', async () => {
  const until = (date) => decide([{ type: 'payment.execution_date', not_after: date }]);
  expect(await until('2027-01-15T08:00:00Z')).toBe(OK);
  expect(await until('2027-01-15T07:59:59Z')).toBe(VIOLATED);
  expect(await until('tomorrow')).toBe(UNRESOLVED);
});

test('payment.reference needs the hash of its open checkout mandate', async () => {
  const chain = root(open('payment', [{ type: 'payment.reference', conditional_transaction_id: hash('open') }]));
  const [mandate, context] = purchase(chain, 'payment');
  const { decide } = merchant();
  expect(await decide(mandate, context)).toBe(UNRESOLVED);
  expect(await decide(mandate, { ...context, openCheckoutHash: hash('other') })).toBe(VIOLATED);
  expect(await decide(mandate, { ...context, openCheckoutHash: hash('open') })).toBe(OK);
});

test.each([
  ['USD', 19.99, 1999],
  ['USD', 1.15, 115],
  ['USD', 0.019, 1],
  ['JPY', 1000, 1000],
  ['ISK', 500, 500],
  ['HUF', 500, 50_000],
  ['IDR', 500, 50_000],
  ['MGA', 500, 50_000],
  ...['CAD', 'EUR', 'PLN', 'ZAR'].map((currency) => [currency, 5, 500]),
  ['KWD', 1.005, 1005],
  ['IQD', 250, 250_000],
  ['CLF', 1.5, 15_000],
])('a budget in %s of %d is %i minor units', async (currency, max, amount) => {
  expect(await decide([budget(max, currency)], { currency, amount })).toBe(OK);
  expect(await decide([budget(max, currency)], { currency, amount: amount + 1 })).toBe(VIOLATED);
});

test('a budget or a recurrence that cannot be read is unresolved', async () => {
  const broken = [budget('10.00'), budget(-1), recurrence('HOURLY'), recurrence('toString'), recurrence('DAILY', 1.5)];
  for (const constraint of broken) expect(await decide([constraint])).toBe(UNRESOLVED);
  expect(await decide([budget(1e6, 'XAU')], { currency: 'XAU' })).toBe(UNRESOLVED);
});

test('a claim that an open mandate sets stays unchanged', async () => {
  const fixing = (presets) => decide([], { presets });
  expect(await fixing({ payment_amount: { currency: 'USD', amount: 1000 } })).toBe(OK);
  expect(await fixing({ payment_amount: { currency: 'USD', amount: 999 } })).toBe(VIOLATED);
  expect(await fixing({ pisp })).toBe(VIOLATED);
  expect(await fixing({ constructor: 'x' })).toBe(VIOLATED);
});

test('an unknown constraint is unresolved', async () => {
  for (const type of ['com.example.colour', 'constructor', 'checkout.allowed_merchants']) {
    expect(await decide([{ type, allowed: [{ id: 'shop' }] }])).toBe(UNRESOLVED);
  }
});

test.each([
  ['a constraint', [withheld(budget(1))]],
  ['all constraints', withheld([budget(1)])],
  ['a member of a constraint', [{ type: 'payment.amount_range', currency: 'USD', max: 5000, min: withheld(2000) }]],
  ['a claim', [], { exp: withheld(NOW - 100) }],
])('withholding %s is unresolved, unless its issuer uses decoys', async (...[, constraints, presets]) => {
  const allowing = (allowDecoys) => decide(constraints, { presets, options: { allowDecoys } });
  const decisions = await Promise.all([false, ['other'], true, ['user'], [user.thumbprint]].map(allowing));
  expect(decisions).toEqual([UNRESOLVED, UNRESOLVED, OK, OK, OK]);
});

test("an issuer's decoys do not excuse what an agent's link withholds", async () => {
  const chain = extend(root(open('payment')), open('payment', [withheld(budget(1))]));
  expect(await merchant({ allowDecoys: ['user'] }).decide(...purchase(chain, 'payment'))).toBe(UNRESOLVED);
});

test('a custom constraint passes only on true, and spends nothing otherwise', async () => {
  const order = cart();
  const constraint = { type: 'com.example.colour', colour: 'red' };
  const mandate = extend(root(open('checkout', [constraint])), order.checkout);
  const verdicts = [() => false, () => 'yes', () => Promise.reject(new Error('away')), async () => true];
  let given;
  const check = (...all) => {
    given = all;
    return verdicts.shift()();
  };
  const { decide } = merchant({ constraints: { [constraint.type]: check } });
  for (const decision of [VIOLATED, VIOLATED, 'verifier_error', OK])
    expect(await decide(mandate, order.context)).toBe(decision);
  expect(given).toMatchObject([
    constraint,
    { mandate: order.checkout, checkout: order.terms, context: order.context, now: NOW * 1000 },
  ]);
});

test.each([
  { type: 'payment.reference' },
  { type: 'payment.reference', conditional_transaction_id: 7 },
  { type: 'payment.execution_date', not_before: 'soon' },
  recurrence(['DAILY']),
])('%j cannot be read, and so is unresolved', async (constraint) => {
  const [mandate, context] = purchase(root(open('payment', [constraint])), 'payment');
  expect(await merchant().decide(mandate, { ...context, openCheckoutHash: hash('open') })).toBe(UNRESOLVED);
});

test('a last day without a time ends at midnight', async () => {
  const chain = root(open('payment', [{ type: 'payment.execution_date', not_after: '2027-01-15' }]));
  const midnight = instant('2027-01-16');
  const payAt = (at) =>
    merchant().decide(...purchase(chain, 'payment', { at, closed: { execution_date: '2027-01-15' } }));
  expect([await payAt(midnight - 0.001), await payAt(midnight)]).toEqual([OK, VIOLATED]);
});

test('a budget of nothing allows only that', async () => {
  expect([await decide([budget(0)], { amount: 0 }), await decide([budget(0)], { amount: 1 })]).toEqual([OK, VIOLATED]);
});

test('allowDecoys may name several issuers', async () => {
  expect(await decide([withheld(budget(1))], { options: { allowDecoys: ['other', 'user'] } })).toBe(OK);
});
