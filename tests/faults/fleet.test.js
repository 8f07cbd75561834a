import { expect, test } from '@jest/globals';
import { describeWithRedis } from '../support/redis.js';
import { runFleet } from './fleet/fleet.js';
import { TOPOLOGIES } from './fleet/topologies.js';

describeWithRedis('agents that race, retry and replay at three merchant processes, through every fault', () => {
  test.concurrent.each(Object.keys(TOPOLOGIES))(
    'get no order twice: %s',
    async (topology) => {
      const run = await runFleet({ topology, seed: 4, rounds: 1, agents: 4, pauseMs: 40, deadlineMs: 700 });

      expect(run).toMatchObject({ purchasesRunTwice: 0, mandatesRunTwice: 0, paidWithoutOrder: 0 });
      expect(run.orders).toBeGreaterThan(run.recoveries.length * 4);
      const answers = Object.keys(run.answers);
      expect(answers).toEqual(expect.arrayContaining(['accepted', 'mandate_replayed', 'store_unavailable']));
      expect(answers).not.toContain('server_error');
    },
    240_000,
  );
});
