import { expect, test } from '@jest/globals';
import { hash } from '../support/signing/jws.js';
import {
  agent,
  budget,
  cart,
  extend,
  heldBy,
  instant,
  merchant,
  open,
  purchase,
  recurrence,
  referenceTo,
  root,
  stranger,
} from '../support/signing/mandates.js';
import { describeEachStore } from '../support/stores.js';

const VIOLATED = 'constraint_violated';
const allowing = (...constraints) => root(open('payment', constraints));

describeEachStore('a recurring open mandate', (openStore) => {
  function payer(chain) {
    const { verify, verifier } = merchant({ store: openStore() });
    const attempt = (terms) => verify(...purchase(chain, 'payment', terms));
    return { verifier, attempt, pay: async (terms) => (await attempt(terms)).code ?? 'ok' };
  }

  test.each([
    ['DAILY', '2027-01-15T23:00Z', '2027-01-16', '2027-01-17'],
    ['WEEKLY', '2027-01-16', '2027-01-18', '2027-01-25'],
    ['BIWEEKLY', '2027-01-17', '2027-01-25', '2027-02-08'],
    ['BIWEEKLY', '2027-01-18', '2027-02-01', '2027-02-15'],
    ['MONTHLY', '2028-01-31', '2028-02-01', '2028-03-01'],
    ['QUARTERLY', '2027-08-15', '2027-10-01', '2028-01-01'],
    ['ANNUALLY', '2027-12-31', '2028-01-01', '2029-01-01'],
  ])('a frequency allows one use per calendar period: %s from %s', async (frequency, first, ...starts) => {
    const { pay } = payer(allowing(recurrence(frequency)));
    expect(await pay({ at: instant(first) })).toBe('ok');
    for (const start of starts.map(instant)) {
      expect(await pay({ at: start - 1 })).toBe(VIOLATED);
      expect(await pay({ at: start })).toBe('ok');
      // A node whose clock is behind is still in the period before.
      expect(await pay({ at: start - 1 })).toBe(VIOLATED);
    }
  });

  test('max_occurrences counts the uses', async () => {
    const { pay } = payer(allowing(recurrence('ON_DEMAND', 2)));
    expect([await pay(), await pay(), await pay()]).toEqual(['ok', 'ok', VIOLATED]);
    expect(await payer(allowing(recurrence('ON_DEMAND', 0))).pay()).toBe(VIOLATED);
  });

  test('a budget is spent to the last minor unit, and a replay is reported first', async () => {
    const { pay } = payer(allowing(recurrence('ON_DEMAND'), budget(19.99)));
    expect(await pay({ amount: 1000 })).toBe('ok');
    expect(await pay({ amount: 1000 })).toBe(VIOLATED);
    expect(await pay({ amount: 999 })).toBe('ok');
    expect(await pay({ amount: 1 })).toBe(VIOLATED);

    const { decide } = merchant({ store: openStore() });
    const last = purchase(allowing(recurrence('DAILY', 1), budget(10)), 'payment');
    expect([await decide(...last), await decide(...last)]).toEqual(['ok', 'mandate_replayed']);
  });

  test('a budget without a recurrence pays once', async () => {
    const { pay } = payer(allowing(budget(100)));
    expect([await pay(), await pay()]).toEqual(['ok', 'mandate_replayed']);
  });

  test('payments at once never pass the budget', async () => {
    const chain = allowing(recurrence('ON_DEMAND'), budget(50));
    const nodes = [payer(chain), payer(chain), payer(chain)];
    const decisions = await Promise.all(Array.from({ length: 12 }, (_, index) => nodes[index % 3].pay()));
    expect(decisions.sort()).toEqual([...Array(7).fill(VIOLATED), ...Array(5).fill('ok')]);
  });

  test('all delegates share one budget, and none can widen it', async () => {
    const chain = allowing(recurrence('ON_DEMAND'), budget(20));
    const delegate = (from) =>
      payer(extend(from, open('payment', [recurrence('ON_DEMAND'), budget(999)], heldBy(stranger))));
    const payAsDelegate = (from) => delegate(from).pay({ key: stranger });
    expect([await payAsDelegate(chain), await payer(chain).pay(), await payAsDelegate(chain)]).toEqual([
      'ok',
      'ok',
      VIOLATED,
    ]);

    const singleUse = allowing();
    expect([await payAsDelegate(singleUse), await payAsDelegate(singleUse)]).toEqual(['ok', 'mandate_replayed']);
  });

  test.each([
    ['period', [recurrence('MONTHLY')]],
    ['count', [recurrence('ON_DEMAND', 1)]],
    ['budget', [recurrence('ON_DEMAND'), budget(10)]],
  ])('release gives the %s back, once', async (_, constraints) => {
    const chain = allowing(...constraints);
    const { attempt, pay } = payer(chain);
    const first = await attempt();
    expect(await pay()).toBe(VIOLATED);
    expect(await first.release()).toBe(true);

    const second = await attempt();
    expect(await payer(chain).verifier.release(second.id)).toBe(true);
    expect(await pay()).toBe('ok');
    await Promise.all([first.release(), second.release(), payer(chain).verifier.release(first.id)]);
    expect(await pay()).toBe(VIOLATED);
  });

  test('each link of a payment refers to an open checkout mandate by its own _sd_alg', async () => {
    const { decide } = merchant({ store: openStore() });
    async function buyTwice(rootNamesBy) {
      const checkouts = root(open('checkout'));
      const reference = { type: 'payment.reference', conditional_transaction_id: hash(checkouts, rootNamesBy) };
      const first = root(open('payment', [recurrence('ON_DEMAND'), reference]), { claims: { _sd_alg: 'sha-512' } });
      const narrower = open('payment', [recurrence('ON_DEMAND'), referenceTo(checkouts)]);
      const payments = extend(first, narrower, { claims: { sd_hash: hash(first, 'sha-512') } });
      const buy = (order = cart()) =>
        decide([extend(checkouts, order.checkout), extend(payments, order.payment)], order.context);
      return [await buy(), await buy()];
    }
    expect(await buyTwice('sha-512')).toEqual(['ok', 'ok']);
    expect(await buyTwice('sha-256')).toEqual([VIOLATED, VIOLATED]);
  });

  test('an open checkout mandate repeats only where its payments are counted', async () => {
    const { decide } = merchant({ store: openStore() });
    async function buyThrice(paymentFor) {
      const checkouts = root(open('checkout'));
      const payments = paymentFor(checkouts);
      const buy = (order = cart()) =>
        decide([extend(checkouts, order.checkout), extend(payments, order.payment)], order.context);
      return [await buy(), await buy(), await buy()];
    }
    const twice = recurrence('ON_DEMAND', 2);
    const once = ['ok', 'mandate_replayed', 'mandate_replayed'];
    expect(await buyThrice((checkouts) => allowing(twice, referenceTo(checkouts)))).toEqual(['ok', 'ok', VIOLATED]);
    expect(await buyThrice(() => allowing(twice))).toEqual(once);
    const byAgent = (checkouts) =>
      extend(allowing(twice), open('payment', [twice, referenceTo(checkouts)]), { key: agent });
    expect(await buyThrice(byAgent)).toEqual(once);

    const checkouts = root(open('checkout'));
    const buyAlone = (processorEnforcesRecurrence, [mandate, context] = purchase(checkouts, 'checkout')) =>
      decide(mandate, { ...context, processorEnforcesRecurrence });
    expect([await buyAlone(true), await buyAlone(true), await buyAlone(false)]).toEqual([
      'ok',
      'ok',
      'mandate_replayed',
    ]);
  });
});

test('a payment that refers to another open checkout mandate does not let this one repeat', async () => {
  const { decide } = merchant({ constraints: { 'com.example.note': () => true } });
  const [checkouts, other] = [root(open('checkout')), root(open('checkout'))];
  const lookAlike = { ...referenceTo(checkouts), type: 'com.example.note' };
  const payments = allowing(recurrence('ON_DEMAND'), referenceTo(other), lookAlike);
  const buy = (order = cart()) =>
    decide([extend(checkouts, order.checkout), extend(payments, order.payment)], {
      ...order.context,
      openCheckoutHash: hash(other),
    });
  expect([await buy(), await buy()]).toEqual(['ok', 'mandate_replayed']);
});

test('fortnights are counted from the first use, and not from the latest', async () => {
  const { decide } = merchant();
  const chain = allowing(recurrence('BIWEEKLY'));
  for (const day of ['2027-01-18', '2027-02-08', '2027-02-15']) {
    expect(await decide(...purchase(chain, 'payment', { at: instant(day) }))).toBe('ok');
  }
});

test('an open checkout mandate whose only counted use was released can be used alone', async () => {
  const { verify, decide } = merchant();
  const chain = root(open('checkout'));
  const [mandate, context] = purchase(chain, 'checkout');
  const result = await verify(mandate, { ...context, processorEnforcesRecurrence: true });
  expect([result.remaining, (await verify(...purchase(chain, 'checkout'))).message]).toEqual([
    undefined,
    expect.stringContaining('for one purchase'),
  ]);
  await result.release();
  expect(await decide(...purchase(chain, 'checkout'))).toBe('ok');
});

test('a pair is told what its open payment mandate has left', async () => {
  const [checkouts, order] = [root(open('checkout')), cart()];
  const payments = allowing(recurrence('ON_DEMAND', 2), budget(25), referenceTo(checkouts));
  const { remaining } = await merchant().verify(
    [extend(checkouts, order.checkout), extend(payments, order.payment)],
    order.context,
  );
  expect(remaining).toEqual({ amount: { amount: 1500, currency: 'USD' }, uses: 1 });
});
