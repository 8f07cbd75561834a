// When a handler may go on to charge, and when the reconciler may take over from it.
import { describe, expect, test } from '@jest/globals';
import { payingShop, tracking } from '../../../../tests/paying/paying-shop.js';
import { answering, away, faultyStore, guardedShop, timesOut } from '../../../../tests/support/guarded-shop.js';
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
});

describe('after the store has gone back in time', () => {
  /** A running attempt. `restore` puts its records back as they were at its start, as a loss of data does. */
  async function backedUp() {
    const store = watchedStore();
    const shop = payingShop({ store, reconcile: () => ({ declined: {} }) });
    const started = await shop.begin(shop.signed('p', 'k'));
    const { keys, writes } = store.commits.at(-1);
    async function restore({ isLifted = false } = {}) {
      const at = shop.clock.now * 1000;
      await store.transact({ keys, now: at, decide: () => writes });
      store.history = async () => ({ keptSince: 0, lastLoss: { at, isLifted } });
      if (!isLifted) store.lostAt = shop.clock.now;
    }
    return { ...shop, ...started, restore };
  }

  test.each([false, true])('a late handler may not charge, since it was released (lifted: %s)', async (isLifted) => {
    const { id, payment, verifier, clock, restore } = await backedUp();
    clock.now += 60;
    expect(await verifier.reconcile(id)).toMatchObject({ outcome: 'released' });
    await restore({ isLifted });
    expect(await verifier.inspect(id)).toMatchObject({ resolved: false });
    await expect(payment.track('pi_1')).rejects.toThrow('the store has lost data');
  });

  test('nor may a prompt one, which an operator has released', async () => {
    const { id, payment, verifier, restore } = await backedUp();
    await verifier.release(id);
    await restore();
    await expect(payment.track('pi_1')).rejects.toThrow('the store has lost data');
  });

  test('the reconciler finishes the attempt that track() has stopped', async () => {
    const { payment, finish, verifier, restore } = await backedUp();
    await restore();
    expect(await finish(payment.track('pi_1'))).toMatchObject({ status: 500, outcome: 'pending' });
    expect(await verifier.reconcile({ reference: 'pi_1' })).toMatchObject({ outcome: 'released' });
  });

  test('a second reference cannot take the place of a lost one, under which money may have moved', async () => {
    const { id, payment, verifier, restore } = await backedUp();
    await payment.track('pi_1');
    await restore();
    await expect(payment.track('pi_2')).rejects.toThrow('another reference');
    expect((await verifier.inspect(id)).reference).toBeUndefined();
  });
});

test("a prompt handler's track() does not wait for the store's history", async () => {
  const store = { ...faultyStore(), history: away };
  const { pay, signed } = payingShop({ store, reconcile() {} });
  expect(await pay(signed('p'), tracking('pi_1', { paid: {} }))).toMatchObject({ status: 200, outcome: 'paid' });
});

test('a late handler may track on a store that keeps no history', async () => {
  const { start, signed, clock, verifier } = guardedShop({ store: faultyStore() });
  const { id, result } = await start(signed('p'));
  clock.now += 60;
  await result.track('pi_1');
  expect(await verifier.inspect({ reference: 'pi_1' })).toMatchObject({ id });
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
