import type { Throughput } from '../experiments/headline.js';
import type { Soak } from '../experiments/soak.js';
import type { Usage } from '../measure/metered-redis.js';
import { number, type Table } from './table.js';

const RATE = 1_000_000;
const UTILISATION = 0.5;
/** The default window, three clock tolerances and a second. */
const NONCE_SECONDS = 76;
const DAY_SECONDS = 86_400;

/** The inputs of docs/internals/performance.md's estimate that come from a run, and what follows from them. */
export function sizing(headline: readonly Throughput[], soaks: readonly Soak[]): Table {
  const endOf = (traffic: Soak['traffic']) => {
    const soak = soaks.find((each) => each.store === 'Redis' && each.traffic === traffic) as Soak;
    return { ...(soak.samples.at(-1) as Usage), orders: soak.orders };
  };
  const [nonces, purchases, answers] = [endOf('nonces'), endOf('with purchases'), endOf('with purchases and answers')];
  const { cpu } = headline.find(({ purchase }) => purchase) as Throughput;
  const memory = (what: string, bytes: number, seconds: number) => [
    what,
    `${number(bytes)} bytes each, for ${number(seconds)} s`,
    `${number((bytes * seconds * RATE) / 1e9)} GB`,
  ];

  return [
    ['What', 'From the run', 'Estimate'],
    [
      'Merchants',
      `${number(cpu.merchants)} µs a request`,
      `${number((cpu.merchants * RATE) / 1e6 / UTILISATION)} cores`,
    ],
    memory('Nonces', nonces.bytes / nonces.records, NONCE_SECONDS),
    memory('Purchases', (purchases.bytes - nonces.bytes) / purchases.orders, DAY_SECONDS),
    memory('Stored answers, of the smallest kind', (answers.bytes - purchases.bytes) / answers.orders, DAY_SECONDS),
  ];
}
