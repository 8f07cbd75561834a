// When a reconciler is asked about an attempt, and when its answer no longer counts.
import { afterEach, beforeEach, describe, expect, jest, test } from '@jest/globals';
import { payingShop, TIMED_OUT, tracking } from '../../../../tests/paying/paying-shop.js';
import { away, faultyStore, timesOut } from '../../../../tests/support/guarded-shop.js';

const [PAID, DECLINED, PENDING] = [{ paid: { order: 7 } }, { declined: { funds: 0 } }, { pending: { step: '3ds' } }];
const lost = tracking('pi_1', TIMED_OUT);

// The reconciler's own timer must ask nothing in between.
beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

/** `ask(id)` resolves once `reconcile` has been called, to a function that gives its answer. Other calls learn nothing. */
function slowlyReconciling(options) {
  let onAsked;
  const shop = payingShop({ reconcile: () => onAsked && new Promise(onAsked), ...options });
  const ask = (id) =>
    new Promise((enter) => {
      onAsked = (resolve) => {
        onAsked = undefined;
        enter((outcome) => resolve(outcome) ?? done);
      };
      const done = shop.verifier.reconcile(id);
    });
  return { ...shop, ask };
}

const losingDataAt = (second) => (given, apply) =>
  apply({ ...given, decide: (seen) => given.decide({ ...seen, lostAt: second * 1000 }) });

describe('the pause between questions', () => {
  test.each([
    ['a webhook', (verifier, id) => verifier.reconcile(id)],
    ['a cron job', (verifier) => verifier.reconcile()],
  ])('does not hold for %s, even on a clock that is behind that of the last question', async (_, reconcile) => {
    const { pay, signed, verifier, asked, clock } = slowlyReconciling();
    const { id } = await pay(signed('p'), lost);
    await reconcile(verifier, id);
    await reconcile(verifier, id);
    clock.now -= 3;
    await reconcile(verifier, id);
    expect(asked).toHaveLength(3);
  });

  test("stays at five seconds for an agent's retries", async () => {
    const { pay, signed, asked, clock } = slowlyReconciling();
    const { call } = await pay(signed('p', 'k'), lost);
    const questions = [];
    for (const seconds of [0, 4, 1, 4, 1, 5]) {
      clock.now += seconds;
      await pay(call);
      questions.push(asked.length);
    }
    expect(questions).toEqual([1, 1, 2, 2, 3, 4]);
  });

  test('is skipped after a webhook that came while the last question was open', async () => {
    const { pay, signed, verifier, asked, ask } = slowlyReconciling();
    const { id, call } = await pay(signed('p', 'k'), lost);
    const answer = await ask(id);
    await verifier.reconcile(id);
    await answer(undefined);
    expect(asked).toHaveLength(1);
    await pay(call);
    expect(asked).toHaveLength(2);
  });

  test("is not cut short by another reconciler's webhook", async () => {
    const { pay, signed, verifier, asked, store } = slowlyReconciling();
    const { id, call } = await pay(signed('p', 'k'), lost);
    await verifier.reconcile(id);
    await slowlyReconciling({ store, reconcilerName: 'transfers' }).verifier.reconcile(id);
    await pay(call);
    expect(asked).toHaveLength(1);
  });
});

test("a webhook learns nothing of another namespace's attempt", async () => {
  const { pay, signed, store } = slowlyReconciling();
  const { id } = await pay(signed('p'), lost);
  const { verifier, asked } = slowlyReconciling({ store, namespace: 'other' });
  expect([await verifier.reconcile(id), asked]).toEqual([undefined, []]);
});

describe('a decline does not count', () => {
  /** An attempt whose handler has tracked, and has then outlasted `runningFor`. */
  async function overdue() {
    const shop = slowlyReconciling();
    const running = await shop.begin(shop.signed('p', 'k'));
    await running.payment.track('pi_1');
    shop.clock.now += 60;
    return { ...shop, ...running };
  }

  test('if the handler has called pending() meanwhile', async () => {
    const { id, payment, ask } = await overdue();
    const answer = await ask(id);
    await payment.pending();
    expect(await answer(DECLINED)).toMatchObject({ outcome: 'unknown' });
  });

  test('if the handler has ended meanwhile, although the attempt was in doubt already', async () => {
    const { id, finish, ask } = await overdue();
    await (await ask(id))(PENDING);
    const answer = await ask(id);
    await finish(PENDING);
    expect(await answer(DECLINED)).toMatchObject({ outcome: 'unknown' });
  });

  test('if the handler has taken back a release meanwhile', async () => {
    const { id, finish, ask, verifier } = await overdue();
    const answer = await ask(id);
    await verifier.release(id);
    await finish(PENDING);
    expect(await answer(DECLINED)).toMatchObject({ outcome: 'unknown' });
  });

  test('once a later question has the lease', async () => {
    const { id, ask, clock } = await overdue();
    const answerFirst = await ask(id);
    clock.now += 60;
    const answerSecond = await ask(id);
    expect(await answerFirst(DECLINED)).toMatchObject({ outcome: 'unknown' });
    expect(await answerSecond(PAID)).toMatchObject({ outcome: 'completed' });
  });
});

describe('an attempt without a reference', () => {
  async function untracked() {
    const shop = slowlyReconciling({ store: faultyStore() });
    return { ...shop, ...(await shop.pay(shop.signed('p'), timesOut)) };
  }

  test('is declined on a store that keeps no history', async () => {
    const { id, ask } = await untracked();
    expect(await (await ask(id))(DECLINED)).toMatchObject({ outcome: 'released' });
  });

  test('is not declined if a loss of data shows while the reconciler is asked', async () => {
    const { id, ask, store, clock } = await untracked();
    const answer = await ask(id);
    store.fault = losingDataAt(clock.now);
    expect(await answer(DECLINED)).toMatchObject({ id, outcome: 'unknown' });
  });

  test('waits for an operator after a loss of data, even once the store no longer tells of that', async () => {
    const { id, verifier, asked, store, clock } = await untracked();
    const before = await verifier.inspect(id);
    store.fault = losingDataAt(clock.now);
    expect(await verifier.reconcile(id)).toMatchObject({ id, outcome: 'unknown', merchantId: 'shop' });
    store.fault = undefined;
    clock.now += 3600;
    await verifier.reconcile(id);
    expect([asked, await verifier.inspect(id)]).toEqual([[], before]);
  });
});

test("the store's history is not needed for an attempt that has a reference, or is not due", async () => {
  const { pay, begin, signed, verifier, store } = payingShop({ store: faultyStore(), reconcile: () => PAID });
  const [tracked, running] = [await pay(signed('p'), lost), await begin(signed('q'))];
  store.history = away;
  expect(await verifier.reconcile(tracked.id)).toMatchObject({ outcome: 'completed' });
  expect(await verifier.reconcile(running.id)).toMatchObject({ outcome: 'running' });
});
