import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { startRedis } from 'harness';
import { describeWithRedis } from '../support/redis.js';
import { completion, createCheckout, ordersAt, purchase, shopVariables, subscribe } from './customer.js';
import { spread, tally } from './http.js';
import { FRAMEWORKS, startMerchant, stopAll } from './merchants.js';

const LONG_ENOUGH_FOR_A_BUSY_MACHINE_MS = 240_000;

describeWithRedis('three merchant processes on one Redis', () => {
  let redis;
  let fleet = [];
  beforeAll(async () => {
    redis = await startRedis();
  });
  beforeEach(async () => {
    const variables = shopVariables(redis);
    fleet = await Promise.all(FRAMEWORKS.map((framework) => startMerchant(framework, variables)));
  });
  afterEach(() => stopAll(fleet));
  afterAll(() => redis?.stop());

  test(
    '200 mandates, each sent 30 times at once, make 200 orders',
    async () => {
      const tallies = [];
      for (let index = 0; index < 200; index++) {
        const call = await (index % 2 ? purchase() : completion(await createCheckout(fleet[index % 3])));
        tallies.push(tally(await spread(fleet, Array(30).fill(call))));
      }

      expect(tallies).toEqual(Array(200).fill({ accepted: 1, mandate_replayed: 29 }));
      const orders = await ordersAt(fleet[0]);
      expect(orders).toHaveLength(200);
      expect(new Set(orders.map((order) => order.attempt_id)).size).toBe(200);
    },
    LONG_ENOUGH_FOR_A_BUSY_MACHINE_MS,
  );

  test('of 100 payments of 10.00 at once against a budget of 250.00, 25 are accepted', async () => {
    const nextPayment = await subscribe(250);
    const calls = await Promise.all(Array.from({ length: 100 }, (_, turn) => nextPayment(fleet[turn % 3])));

    expect(tally(await spread(fleet, calls))).toEqual({ accepted: 25, constraint_violated: 75 });
    expect((await ordersAt(fleet[0])).map(({ total }) => total.amount)).toEqual(Array(25).fill(1_000));
  });
});
