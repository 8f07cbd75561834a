import { closedLoop } from '../load/closed-loop.js';
import { withRedis } from '../measure/metered-redis.js';
import { interleave } from '../measure/rounds.js';
import { type Merchant, withMerchants } from '../merchant/fleet.js';
import type { Framework, Guard } from '../merchant/protocol.js';
import { number } from '../report/table.js';
import type { Run } from '../run.js';
import { newMandate, times } from '../traffic/issuer.js';
import { payment, post } from '../traffic/requests.js';
import type { Figure } from './figure.js';

const ROUNDS = 15;
const REQUESTS = 3000;
const IN_FLIGHT = 32;

const STOCK_JWT = { express: 'express-jwt', hono: 'hono/jwt', koa: undefined };

const bearer = () => post('/pay', { authorization: `Bearer ${newMandate({ typ: 'JWT' })}` });

/** Requests a second of one process, with each guard in turn. */
export function adapter(framework: Framework): (run: Run) => Promise<Figure[]> {
  const stock = STOCK_JWT[framework];
  const guards: Guard[] = stock ? ['full', 'nonce-only', 'stock-jwt'] : ['full', 'nonce-only'];

  return (run) =>
    withRedis(({ url: redisUrl }) =>
      withMerchants(
        guards.map((guard) => ({ framework, guard, redisUrl })),
        async ([product, byHand, stockMerchant]) => {
          const rounds = await interleave<string>(run.scaled(ROUNDS, 3), {
            nonce: round(run, product, () => payment(newMandate())),
            purchase: round(run, product, () => payment(newMandate({ purchase: true }))),
            byHand: round(run, byHand, () => payment(newMandate())),
            ...(stock && { stock: round(run, stockMerchant, bearer) }),
          });
          const figure = (what: string, name: string, beside: string): Figure => ({
            what: `@ztrv/${framework} on Redis, ${what}`,
            measured: `${number(rounds.median(name))} and ${number(rounds.median(beside))} a second`,
            value: rounds.ratio(name, beside),
          });
          return [
            { ...figure('beside jose and SET NX', 'nonce', 'byHand'), target: { atLeast: 1.1 } },
            figure('with purchase_id, beside the same', 'purchase', 'byHand'),
            ...(stock ? [figure(`beside ${stock} with no store`, 'nonce', 'stock')] : []),
          ];
        },
      ),
    );
}

function round(run: Run, merchant: Merchant | undefined, request: () => Buffer): () => Promise<number> {
  const { port, books } = merchant as Merchant;
  const count = run.scaled(REQUESTS, 2 * IN_FLIGHT);
  return async () => {
    const rate = await closedLoop([port], times(count, request), IN_FLIGHT);
    const { orders } = await books();
    if (orders !== count) throw new Error(`${count} requests made ${orders} orders.`);
    return rate;
  };
}
