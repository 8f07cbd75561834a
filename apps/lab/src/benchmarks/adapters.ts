import { closedLoop } from '../load/closed-loop.js';
import { type MeteredRedis, withRedis } from '../measure/metered-redis.js';
import { interleave } from '../measure/rounds.js';
import { median } from '../measure/statistics.js';
import { type Merchant, withMerchants } from '../merchant/fleet.js';
import type { Framework, Guard } from '../merchant/protocol.js';
import { number } from '../report/table.js';
import type { Run } from '../run.js';
import { newMandate, times } from '../traffic/issuer.js';
import { keyedPurchase, payment } from '../traffic/requests.js';
import type { Figure } from './figure.js';

const ROUNDS = 21;
const REQUESTS = 2000;
const IN_FLIGHT = 48;

const NAMES = { express: 'Express', koa: 'Koa', hono: 'Hono', fastify: 'Fastify' };

interface Row {
  what: string;
  request(): Buffer;
  baseline: Guard;
  target?: Figure['target'];
}

const ALONE: Row = {
  what: 'a mandate alone, beside jose and SET NX',
  request: () => payment(newMandate()),
  baseline: 'nonce-only',
  target: { atLeast: 1.1 },
};
const STORED: Row = {
  what: 'a purchase and a stored answer, beside jose, two SET NX and a SET',
  request: keyedPurchase,
  baseline: 'nonce-and-key',
  target: { atLeast: 1 },
};
const POWERTOOLS: Row = {
  what: 'a purchase and a stored answer, beside jose and Powertools',
  request: keyedPurchase,
  baseline: 'powertools',
};

export function adapter(framework: Framework): (run: Run) => Promise<Figure[]> {
  return async (run) => [await compare(run, framework, ALONE), await compare(run, framework, STORED)];
}

export const powertools = async (run: Run) => [await compare(run, 'hono', POWERTOOLS)];

/** Requests for each second of a merchant's CPU, as a share of the baseline's. */
function compare(run: Run, framework: Framework, { what, request, baseline, target }: Row): Promise<Figure> {
  const guards: Guard[] = ['full', baseline];
  const requests = () => times(run.scaled(REQUESTS, 2 * IN_FLIGHT), request);

  return withRedis((redis) =>
    withMerchants(
      guards.map((guard) => ({ framework, guard, redisUrl: redis.url })),
      async (merchants) => {
        const [product, byHand] = merchants.map((merchant) => contender(merchant, redis, requests)) as [
          Contender,
          Contender,
        ];
        const rounds = await interleave(run.scaled(ROUNDS, 3), { product: product.round, byHand: byHand.round });
        const inMerchant = `${number(rounds.median('product'))} and ${number(rounds.median('byHand'))} µs of CPU`;
        return {
          what: `${NAMES[framework]} on Redis, ${what}`,
          measured: `${inMerchant}; in Redis, ${number(product.inRedis())} and ${number(byHand.inRedis())}`,
          value: rounds.ratio('byHand', 'product'),
          target,
        };
      },
    ),
  );
}

/** Both give microseconds of CPU for each request. */
interface Contender {
  round(): Promise<number>;
  inRedis(): number;
}

function contender({ port, books }: Merchant, redis: MeteredRedis, newRequests: () => Buffer[]): Contender {
  const inRedis: number[] = [];
  return {
    async round() {
      const requests = newRequests();
      const redisBefore = await redis.cpuMicroseconds();
      await closedLoop([port], requests, IN_FLIGHT);
      // The books run on from one round to the next, so work that follows an answer is counted too.
      const { orders, cpuMicroseconds } = await books();
      if (orders !== requests.length) throw new Error(`${requests.length} requests made ${orders} orders.`);
      inRedis.push(((await redis.cpuMicroseconds()) - redisBefore) / orders);
      return cpuMicroseconds / orders;
    },
    inRedis: () => median(inRedis),
  };
}
