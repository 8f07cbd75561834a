import { BYTES } from '../benchmarks/bytes.js';
import type { Figure } from '../benchmarks/figure.js';
import type { Throughput } from '../experiments/headline.js';
import { number, type Table } from './table.js';

const RATE = 1_000_000;
const UTILISATION = 0.5;
/** The default window, three clock tolerances and a second. */
const NONCE_SECONDS = 76;
const DAY_SECONDS = 86_400;

const bytesIn = (figures: readonly Figure[], store: string, name: string) =>
  figures.find(({ what }) => what === `${name}, ${store}`)?.value;

export const isSize = ({ what }: Figure) => Object.values(BYTES).some((name) => what.startsWith(name));

/** There is none without the sizes in both stores. */
export function sizesTable(figures: readonly Figure[]): Table | undefined {
  const rows = Object.values(BYTES).map((name) => ({
    name,
    sizes: ['memory store', 'Redis'].flatMap((store) => bytesIn(figures, store, name) ?? []),
  }));
  if (rows.some(({ sizes }) => sizes.length < 2)) return undefined;
  return [
    ['What', 'In memory', 'In Redis'],
    ...rows.map(({ name, sizes }) => [name, ...sizes.map((size) => number(size))]),
  ];
}

/** What a million requests a second would need. There is no table without the sizes of records in Redis. */
export function sizing({ cpu }: Throughput, figures: readonly Figure[]): Table | undefined {
  const [nonce, purchase, answer] = [BYTES.nonce, BYTES.purchase, BYTES.emptyAnswer].map((name) =>
    bytesIn(figures, 'Redis', name),
  );
  if (!nonce || !purchase || !answer) return undefined;
  const memory = (bytes: number, seconds: number) => `${number((bytes * seconds * RATE) / 1e9)} GB`;

  return [
    ['Merchant cores', 'Nonces', 'Purchases', 'Empty answers'],
    [
      number((cpu.merchants * RATE) / 1e6 / UTILISATION),
      memory(nonce, NONCE_SECONDS),
      memory(purchase - nonce, DAY_SECONDS),
      memory(answer - purchase, DAY_SECONDS),
    ],
  ];
}
