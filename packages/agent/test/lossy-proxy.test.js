import { createHash } from 'node:crypto';
import { request as send } from 'node:http';
import { expect, test } from '@jest/globals';
import { serve } from '../../../tests/agents/loopback.js';
import { newBuyer, openShop } from '../../../tests/agents/shop.js';

const PURCHASES = 1000;
const AT_ONCE = 20;
const LOSS = 0.3;
const SEED = 'lost answers';

/** Forwards every request, and loses answers in three ways. Each loss depends on the seed, the task and its try. */
async function lossyProxy(upstream) {
  const proxy = { answers: 0, lost: 0 };
  const tries = new Map();
  const losses = [
    (response) => response.destroy(),
    (response) => response.writeHead(502).end(),
    (response) => response.writeHead(201).write('{"order":', () => response.destroy()),
  ];

  proxy.origin = await serve((request, response) => {
    const { method, headers } = request;
    const task = headers['ztrv-task-id'];
    tries.set(task, (tries.get(task) ?? 0) + 1);
    const dice = createHash('sha256')
      .update(`${SEED} ${task} ${tries.get(task)}`)
      .digest();

    const forwarded = send(upstream, { method, headers }, (answer) => {
      proxy.answers++;
      if (dice.readUInt32BE() / 2 ** 32 >= LOSS)
        return answer.pipe(response.writeHead(answer.statusCode, answer.headers));
      proxy.lost++;
      answer.resume().on('end', () => losses[dice[4] % losses.length](response));
    });
    request.pipe(forwarded.on('error', () => response.destroy()));
  });
  return proxy;
}

test('through a proxy that loses 30% of answers, 1,000 purchases make 1,000 orders, each for its own caller', async () => {
  const shop = await openShop({ agentAuth: 'required' });
  const proxy = await lossyProxy(shop.url);
  const buyer = newBuyer({ retries: { attempts: 20 } });

  const results = [];
  let next = 0;
  async function keepBuying() {
    for (let caller = next++; caller < PURCHASES; caller = next++) {
      const { outcome, response } = await buyer.pay(`${proxy.origin}/pay`, {
        taskId: `task-${caller}`,
        json: { caller },
      });
      results[caller] = { outcome, ...(await response.json()) };
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, keepBuying));

  expect([shop.orders.length, buyer.authorisations, results.length]).toEqual([PURCHASES, PURCHASES, PURCHASES]);
  for (const [caller, { outcome, order, bought }] of results.entries()) {
    expect([outcome, bought, shop.orders[order - 1]]).toEqual(['paid', { caller }, { caller }]);
  }
  expect(proxy.lost / proxy.answers).toBeCloseTo(LOSS, 1);
}, 300_000);
