import { closedLoop } from '../load/closed-loop.js';
import { median } from '../measure/statistics.js';
import type { Run } from '../run.js';
import { type Costs, newPayments, withTimedShop } from './timed-shop.js';

export interface Throughput extends Costs {
  purchase: boolean;
  inFlight: number;
  /** Accepted requests a second. */
  rate: number;
}

/** More requests in flight make larger batches, and longer waits for them. */
const LOADS = [
  { purchase: false, inFlight: 16 },
  { purchase: false, inFlight: 48 },
  { purchase: false, inFlight: 128 },
  { purchase: true, inFlight: 48 },
];
const ROUNDS = 3;
const REQUESTS = 12_000;

/** The most that the shop accepts. Each load is reported by its median round. */
export function headline(run: Run): Promise<Throughput[]> {
  return withTimedShop(run, async ({ ports, measure }) => {
    const byLoad = LOADS.map((load) => ({ load, rounds: [] as Throughput[] }));
    for (let round = 1; round <= ROUNDS; round++) {
      run.progress(`headline: round ${round} of ${ROUNDS}`);
      for (const { load, rounds } of byLoad) {
        const requests = newPayments(run.scaled(REQUESTS), load.purchase);
        const [rate, costs] = await measure(() => closedLoop(ports, requests, load.inFlight));
        if (costs.orders !== requests.length)
          throw new Error(`${requests.length} requests made ${costs.orders} orders.`);
        rounds.push({ ...load, rate, ...costs });
      }
    }
    return byLoad.map(({ rounds }) => {
      const middle = median(rounds.map(({ rate }) => rate));
      return rounds.find(({ rate }) => rate === middle) as Throughput;
    });
  });
}
