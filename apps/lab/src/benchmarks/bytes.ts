import { type Footprint, memoryFootprint, redisFootprint, type Stream } from '../measure/footprint.js';
import { number } from '../report/table.js';
import type { Run } from '../run.js';
import { newMandate, times } from '../traffic/issuer.js';
import { LONG_WINDOW } from '../traffic/shop.js';
import type { Figure, Target } from './figure.js';

/** The paper's count. Both stores grow their tables in steps, so the cost of a record depends on it. */
const MANDATES = 100_000;

function bytesIn(store: string, measure: typeof memoryFootprint, target?: Target) {
  return async (run: Run): Promise<Figure[]> => {
    const count = run.scaled(MANDATES, 1000);
    const footprintOf = (purchase: boolean) => {
      const mandates = times(count, () => newMandate({ purchase }));
      const now = Date.now();
      return measure({ mandates, dueAt: () => now } satisfies Stream, { window: LONG_WINDOW });
    };
    const figure = (what: string, { bytes, records }: Footprint): Figure => ({
      what: `${what}, ${store}`,
      measured: `${number(bytes)} bytes in ${number(records)} records`,
      value: bytes / count,
    });
    return [
      { ...figure('Bytes per nonce', await footprintOf(false)), target },
      figure('Bytes per mandate with purchase_id', await footprintOf(true)),
    ];
  };
}

export const memoryBytes = bytesIn('memory store', memoryFootprint);
export const redisBytes = bytesIn('Redis', redisFootprint, { atMost: 135 });
