import { type Footprint, memoryFootprint, redisFootprint } from '../measure/footprint.js';
import type { Run } from '../run.js';
import { newMandate, seconds, times } from '../traffic/issuer.js';

export interface WindowCost {
  window: number;
  clockTolerance: number;
  mandates: number;
  memory: Footprint;
  redis: Footprint;
}

const RATE = 10_000;
const SECONDS = 10;
/** At the default tolerance no record lapses within the run. The first setting is the nearest to the paper's. */
const SETTINGS = [
  { window: 5, clockTolerance: 0 },
  ...[5, 30, 60, 300].map((window) => ({ window, clockTolerance: 5 })),
];

export async function windows(run: Run): Promise<WindowCost[]> {
  run.progress('windows: issuing mandates');
  const startsAt = seconds() * 1000;
  const dueAt = (index: number) => startsAt + (index * 1000) / RATE;
  const mandates = times(run.scaled(RATE * SECONDS), (index) => newMandate({ at: dueAt(index) }));

  const rows: WindowCost[] = [];
  for (const settings of SETTINGS) {
    run.progress(`windows: ${settings.window} s, with a tolerance of ${settings.clockTolerance} s`);
    const memory = await memoryFootprint({ mandates, dueAt }, settings);
    const redis = await redisFootprint({ mandates, dueAt }, settings);
    rows.push({ ...settings, mandates: mandates.length, memory, redis });
  }
  return rows;
}
