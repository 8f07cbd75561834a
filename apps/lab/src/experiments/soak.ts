import { setTimeout } from 'node:timers/promises';
import { openLoop } from '../load/open-loop.js';
import { growth, type Usage, withRedis } from '../measure/metered-redis.js';
import { type Merchant, withMerchants } from '../merchant/fleet.js';
import type { Run } from '../run.js';
import { newMandate } from '../traffic/issuer.js';
import { keyedPurchase, payment } from '../traffic/requests.js';

const TRAFFIC = {
  nonces: () => payment(newMandate()),
  'with purchases': () => payment(newMandate({ purchase: true })),
  'with purchases and answers': keyedPurchase,
};

export interface Soak {
  traffic: keyof typeof TRAFFIC;
  store: 'memory' | 'Redis';
  window: number;
  rate: number;
  sent: number;
  orders: number;
  samples: (Usage & { second: number })[];
}

const WINDOW = 5;
const WINDOWS = 10;
const RATE = 500;
const WARM_UP_REQUESTS = 3000;

/** Six merchants at once, each with a store of its own, in real time and over HTTP. */
export async function soak(run: Run): Promise<Soak[]> {
  run.progress('soak: warming up');
  const kinds = Object.keys(TRAFFIC) as Soak['traffic'][];
  const soaks = kinds.flatMap((traffic) => [
    withMerchants([{ window: WINDOW }], async ([merchant]) => {
      const { port, emptyMemory, usage } = merchant as Merchant;
      // The heap is the measure, so it must already hold whatever a first request adds.
      await openLoop([port], { rate: 2 * RATE, count: run.scaled(WARM_UP_REQUESTS), request: TRAFFIC[traffic] });
      await emptyMemory();
      return watch(run, { traffic, store: 'memory' }, merchant as Merchant, usage);
    }),
    withRedis(({ url: redisUrl, usage }) =>
      withMerchants([{ window: WINDOW, redisUrl }], ([merchant]) =>
        watch(run, { traffic, store: 'Redis' }, merchant as Merchant, usage),
      ),
    ),
  ]);
  return Promise.all(soaks);
}

async function watch(
  run: Run,
  { traffic, store }: Pick<Soak, 'traffic' | 'store'>,
  merchant: Merchant,
  usage: () => Promise<Usage>,
): Promise<Soak> {
  const count = run.scaled(RATE * WINDOW * WINDOWS);
  await merchant.books();
  const before = await usage();
  const startedAt = performance.now();
  const load = openLoop([merchant.port], { rate: RATE, count, request: TRAFFIC[traffic] });

  const samples = [{ second: 0, records: 0, bytes: 0 }];
  const elapsedMs = () => performance.now() - startedAt;
  for (let step = 1; step <= WINDOWS; step++) {
    await (step < WINDOWS ? setTimeout(Math.max((step * count * 1000) / RATE / WINDOWS - elapsedMs(), 0)) : load);
    samples.push({ second: elapsedMs() / 1000, ...growth(before, await usage()) });
    if (traffic === 'nonces' && store === 'memory') run.progress(`soak: ${step} of ${WINDOWS}`);
  }
  const { orders } = await merchant.books();
  return { traffic, store, window: WINDOW, rate: RATE, sent: count, orders, samples };
}
