import type { Soak } from '../experiments/soak.js';
import type { WindowCost } from '../experiments/windows.js';
import type { Usage } from '../measure/metered-redis.js';
import type { Chart } from './charts.js';
import { PAPER, type Section } from './section.js';
import { number } from './table.js';

const megabytes = ({ bytes }: Usage) => bytes / 1e6;
const cells = (usage: Usage) => [number(usage.records), number(megabytes(usage), 2)];

export function windowsSection(rows: readonly WindowCost[]): Section {
  const estimate = ({ window, mandates }: WindowCost) =>
    (Math.min(mandates, window * PAPER.rate) * PAPER.bytesPerNonce) / 1e6;
  return {
    title: 'Records and bytes by window',
    method:
      'Mandates without purchase_id go to verifyMandate at 10,000 a second, and the store is measured after the ' +
      "last. The memory store runs on the verifier's clock, and Redis in real time. A record outlives its window by " +
      'three clock tolerances and a second. The paper keeps it for one window, and estimates 120 bytes.',
    table: [
      ['Window (s)', 'Tolerance (s)', 'Mandates', 'Memory: records', 'MB', 'Redis: records', 'MB', 'Achieved a second'],
      ...rows.map(({ window, clockTolerance, mandates, memory, redis }) => [
        ...[window, clockTolerance, mandates].map((count) => number(count)),
        ...cells(memory),
        ...cells(redis),
        number(redis.rate),
      ]),
    ],
    charts: [
      {
        kind: 'bars',
        title: 'Size of the registry (MB)',
        xName: 'Window, and clock tolerance',
        categories: rows.map(({ window, clockTolerance }) => `${window} s ± ${clockTolerance}`),
        series: [
          { name: 'memory, measured', data: rows.map(({ memory }) => megabytes(memory)) },
          { name: 'Redis, measured', data: rows.map(({ redis }) => megabytes(redis)) },
          { name: "by the paper's estimate", data: rows.map(estimate) },
        ],
      },
    ],
  };
}

export function soakSection(soaks: readonly Soak[]): Section {
  const chart = (title: string, store: Soak['store'], value: (usage: Usage) => number): Chart => ({
    kind: 'lines',
    title,
    xName: 'Seconds',
    series: soaks
      .filter((soak) => soak.store === store)
      .map(({ traffic, samples }) => ({ name: traffic, data: samples.map((each) => [each.second, value(each)]) })),
  });
  return {
    title: 'Soak',
    method:
      `Ten windows of ${soaks[0]?.window} s at ${soaks[0]?.rate} requests a second, over HTTP and in real time. ` +
      'Nonces level off once the first lapse. Purchases and stored answers are kept for a day, so they go on ' +
      "growing. In memory, the bytes are the growth of the merchant's whole heap.",
    table: [
      ['Traffic', 'Store', 'Orders', 'Half-way: records', 'MB', 'At the end: records', 'MB'],
      ...soaks.map(({ traffic, store, sent, orders, samples }) => [
        traffic,
        store,
        `${number(orders)} of ${number(sent)}`,
        ...cells(samples[samples.length >> 1] as Usage),
        ...cells(samples.at(-1) as Usage),
      ]),
    ],
    charts: [
      chart('Records in Redis', 'Redis', ({ records }) => records),
      chart('Size in Redis (MB)', 'Redis', megabytes),
      chart('Size in memory (MB)', 'memory', megabytes),
    ],
  };
}
