import { BYTES } from '../benchmarks/bytes.js';
import type { Figure } from '../benchmarks/figure.js';
import type { Throughput } from '../experiments/headline.js';
import { number, type Table } from './table.js';

const RATE = 1_000_000;
const UTILISATION = 0.5;
/** The default window, three clock tolerances and a second. */
const NONCE_SECONDS = 76;
const DAY_SECONDS = 86_400;

/** What a million requests a second would need. There is no table without the sizes of records in Redis. */
export function sizing(headline: readonly Throughput[], figures: readonly Figure[]): Table | undefined {
  const [nonce, purchase, answer] = [BYTES.nonce, BYTES.purchase, BYTES.emptyAnswer].map(
    (name) => figures.find(({ what }) => what === `${name}, Redis`)?.value,
  );
  if (!nonce || !purchase || !answer) return undefined;
  const { cpu } = headline.find((row) => row.purchase) as Throughput;
  const memory = (bytes: number, seconds: number) => `${number((bytes * seconds * RATE) / 1e9)} GB`;

  return [
    ['What', 'Estimate'],
    ['Merchants', `${number((cpu.merchants * RATE) / 1e6 / UTILISATION)} cores`],
    ['Nonces', memory(nonce, NONCE_SECONDS)],
    ['Purchases', memory(purchase - nonce, DAY_SECONDS)],
    ['Stored answers with an empty body', memory(answer - purchase, DAY_SECONDS)],
  ];
}
