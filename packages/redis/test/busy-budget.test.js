import { afterEach, beforeAll, expect, jest, test } from '@jest/globals';
import { command } from '../../../tests/support/cluster.js';
import { eventually } from '../../../tests/support/eventually.js';
import { merchantUsing, newKey, read, write } from '../../../tests/support/store-merchant.js';
import { describeEachStore } from '../../../tests/support/stores.js';
import { payAll, paymentsOnBudget, TAKING_PAYMENTS } from './budget.js';

const PAYMENTS = 1000;
/** A turn is cut short at a share of the deadline. With this one, no turn is, however loaded the machine. */
const deadlineMs = 120_000;
let payments;
beforeAll(async () => {
  payments = await paymentsOnBudget(PAYMENTS, PAYMENTS);
}, 60_000);
afterEach(() => jest.restoreAllMocks());

function busyBudget(openStore, _name, backend) {
  const onMasters = (...words) => Promise.all(backend().masters.map((master) => command(master, ...words)));

  async function bytesMoved() {
    const totals = (await onMasters('info', 'stats')).join().match(/(?<=total_net_(?:in|out)put_bytes:)\d+/g);
    return totals.reduce((sum, total) => sum + Number(total), 0);
  }

  async function fleetOf(length) {
    const verifiers = Array.from({ length }, () => merchantUsing(openStore({ deadlineMs }), TAKING_PAYMENTS).verifier);
    for (const verifier of verifiers) await verifier.ready();
    return verifiers;
  }

  test.each([
    [64, 2],
    [512, 4],
  ])(
    'with %i in flight from %i verifiers, a payment moves under 5 kB, and none is refused',
    async (inFlight, size) => {
      const verifiers = await fleetOf(size);
      const before = await bytesMoved();

      expect(await payAll(payments, verifiers, inFlight)).toEqual({ accept: PAYMENTS });
      expect(((await bytesMoved()) - before) / PAYMENTS).toBeLessThan(5000);
    },
    120_000,
  );

  test('payments that share a turn spend no more than the budget, and each only once', async () => {
    const some = await paymentsOnBudget(40, 25);
    const twice = some.flatMap((payment) => [payment, payment]);

    const { accept, ...refusals } = await payAll(twice, await fleetOf(3), 32);
    expect([accept, refusals]).toEqual([25, { mandate_replayed: 25, constraint_violated: 30 }]);
  });

  test('payments that are released meanwhile go back to the budget', async () => {
    const [some, verifiers] = await Promise.all([paymentsOnBudget(60, 30), fleetOf(2)]);
    const payAndRelease = async (payment, index) => (await verifiers[index % 2].verifyMandate(payment)).release();

    expect(new Set(await Promise.all(some.slice(0, 20).map(payAndRelease)))).toEqual(new Set([true]));
    expect(await payAll(some.slice(20), verifiers, 16)).toMatchObject({ accept: 30 });
  });

  /** A store, and a key at which another process is first in line and stays there. */
  async function heldUp(options) {
    const [busyKey, line] = ['AAAAAAAAAAAAAAAAAAAA', 'ztrv:{A1}AAAAAAAAAAAAAAAAAAA:line'];
    await Promise.any(backend().masters.map((master) => command(master, 'set', line, '000000000000 ')));
    const store = openStore(options);
    await eventually(() => store.ready());
    return { store, busyKey };
  }

  test('a process that stays first in line holds the others up, and gets nobody refused', async () => {
    const { store, busyKey } = await heldUp({ deadlineMs: 4000 });

    expect(await write(store, { [busyKey]: 'counted', [newKey()]: 'used' }, { busyKey })).toEqual({ status: 'done' });
    expect(await read(store, [busyKey])).toEqual(['counted']);
  });

  test('a slow answer from the line sets no timer for a negative time, of which Node warns', async () => {
    const { store, busyKey } = await heldUp({ deadlineMs });
    const timers = jest.spyOn(globalThis, 'setTimeout');
    const now = performance.now.bind(performance);

    const outcome = write(store, { [busyKey]: 'counted' }, { busyKey });
    jest.spyOn(performance, 'now').mockImplementation(() => now() + 0.6 * deadlineMs);

    expect(await outcome).toEqual({ status: 'done' });
    expect(timers.mock.calls.map(([, ms]) => ms).filter((ms) => ms < 0)).toEqual([]);
  });

  test('no line is left behind', async () => {
    await payAll(payments.slice(0, 20), await fleetOf(2), 8);
    await eventually(async () => expect((await onMasters('keys', '*:line')).flat()).toEqual([]));
  });
}

describeEachStore('a busy budget', busyBudget, ['Redis', 'Redis Cluster']);
