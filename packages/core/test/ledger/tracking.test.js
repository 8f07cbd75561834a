// When a handler may go on to charge, and when the reconciler may take over from it.
import { describe, expect, test } from '@jest/globals';
import { payingShop } from '../../../../tests/paying/paying-shop.js';
import { answering, guardedShop, timesOut } from '../../../../tests/support/guarded-shop.js';
import { DAY } from '../../../../tests/support/signing/mandates.js';
import { losing, watchedStore } from './watched-stores.js';

const tracked = (answer) => (result) => result.track('pi_1').then(answer);

describe('track() stops the charge', () => {
  async function started() {
    const store = watchedStore();
    const { start, signed } = guardedShop({ store });
    return { store, ...(await start(signed('p'))) };
  }

  test('after a release that the store has not heard of yet', async () => {
    const { store, result } = await started();
    store.isAway = true;
    await result.release();
    store.isAway = false;
    await expect(result.track('pi_1')).rejects.toThrow('has been released');
  });

  test('if the store has lost the payment', async () => {
    const { store, result } = await started();
    store.damage = losing('payment');
    await expect(result.track('pi_1')).rejects.toThrow('no record of this attempt');
  });

  test('if the store has gone back to a time before the attempt was released', async () => {
    const store = watchedStore();
    const { begin, signed, verifier, clock } = payingShop({ store, reconcile: () => ({ declined: {} }) });
    const { id, payment } = await begin(signed('p', 'k'));
    const { keys, writes: backup } = store.commits.at(-1);
    clock.now += 60;
    expect(await verifier.reconcile(id)).toMatchObject({ outcome: 'released' });

    await store.transact({ keys, now: clock.now * 1000, decide: () => backup });
    expect(await verifier.inspect(id)).toMatchObject({ resolved: false });
    store.lostAt = clock.now;
    await expect(payment.track('pi_1')).rejects.toThrow('the store has lost data');
  });
});

describe('a loss of data does not stop track() for an attempt that began after it', () => {
  test("if only the signer's clock shows that, since the server's is behind", async () => {
    const store = watchedStore();
    const { start, signed, clock, verifier } = guardedShop({ store });
    store.lostAt = clock.now - 11;
    const call = signed('p');
    clock.now -= 4;
    const { id, result } = await start(call);
    await result.track('pi_1');
    expect(await verifier.inspect({ reference: 'pi_1' })).toMatchObject({ id });
  });

  test('if its mandate is older, and the loss was on the shard that gets the reference', async () => {
    const store = watchedStore();
    const { start, signed, clock, verifier } = guardedShop({ store });
    const [call, lostAt] = [signed('p'), clock.now];
    clock.now += 11;
    const { id, result } = await start(call);
    store.lostAt = lostAt;
    await result.track('pi_1');
    expect(await verifier.inspect({ reference: 'pi_1' })).toMatchObject({ id });
  });
});

test('a handler may track after its own answer', async () => {
  const { buy, verifier } = guardedShop();
  const { id, result } = await buy('p', 'k');
  await result.track('pi_1');
  expect(await verifier.inspect({ reference: 'pi_1' })).toMatchObject({ id, outcome: 'completed' });
});

test('a slow handler may track again after the reconciler found it pending, and the history has that once', async () => {
  const { begin, signed, verifier, clock } = payingShop({ reconcile: () => ({ pending: {} }) });
  const { id, payment } = await begin(signed('p', 'k'));
  await payment.track('pi_1');
  clock.now += 60;
  await verifier.reconcile(id);
  await payment.track('pi_1');
  expect((await verifier.inspect(id)).history.map(({ event }) => event)).toEqual(['started', 'tracked', 'unknown']);
});

test('a charge that returns paid without having tracked is left to an operator', async () => {
  const { pay, signed } = payingShop({ reconcile() {} });
  expect(await pay(signed('p'), () => ({ paid: {} }))).toMatchObject({ status: 500, outcome: 'pending' });
});

test('a reference is kept for as long as a purchase, even for a mandate that names none', async () => {
  const { buy, verifier, clock } = guardedShop({ purchaseRetention: 3 * DAY });
  const { id } = await buy(undefined, 'k', tracked(answering(201)));
  clock.now += 3 * DAY - 1;
  expect((await verifier.inspect({ reference: 'pi_1' })).id).toBe(id);
  clock.now += 2;
  expect(await verifier.inspect({ reference: 'pi_1' })).toBeUndefined();
});

test('a tracked payment keeps to the store contract, and leaves nothing for good once it is resolved', async () => {
  const store = watchedStore();
  const written = await store.writesOf(() => guardedShop({ store }).buy('p', 'k', tracked(answering(201))));
  for (const { keys, writes } of store.commits) {
    expect(keys).toEqual(keys.map(() => expect.stringMatching(/^[\w-]{20}$/)));
    expect(new Set(writes.map(({ key }) => key)).size).toBe(writes.length);
  }
  const lives = new Map(written.map(({ key, keepMs }) => [key, keepMs]));
  expect(Math.max(...lives.values())).toBe(400 * DAY * 1000);
});

test.each([
  ['a 202, which shows that the handler has ended', answering(202), 1],
  ['a 504, behind which the handler may run on', answering(504), 0],
  ['no answer', timesOut, 0],
])('the reconciler asks at once only after a 202: %s', async (_, answer, questions) => {
  const { buy, verifier, asked } = payingShop({ reconcile() {} });
  const { id } = await buy('p', 'k', tracked(answer));
  await verifier.reconcile(id);
  expect(asked).toHaveLength(questions);
});
