import { expect, test } from '@jest/globals';
import { createVerifier, memoryStore } from '@ztrv/core';
import { ztrv } from '@ztrv/express';
import express from 'express';
import { MERCHANT_ID, payment, user } from '../adapters/behaviour/buyer.js';
import { send } from '../adapters/behaviour/client.js';
import { testClock } from '../adapters/behaviour/merchant.js';
import { listen } from '../adapters/frameworks.js';
import { endAfterEach } from '../support/cleanup.js';
import { blocksIn } from './pages.js';

const [HANDLER, RECONCILER] = blocksIn('docs/guides/finishing-payments.md').flatMap(({ language, code }) =>
  language === 'js' ? code : [],
);
const AsyncFunction = (async () => {}).constructor;
const run = (code, names) => new AsyncFunction(...Object.keys(names), code)(...Object.values(names));
const own = endAfterEach();

test("the guide's handler and reconciler finish a bad day, the day after", async () => {
  const charges = new Map();
  const days = [
    { truth: { paid: true } },
    { truth: { failed: true } },
    { truth: { paid: true }, status: 'processing' },
    { truth: { failed: true }, status: 'declined' },
  ];
  const processor = {
    async charge(_, { idempotencyKey }) {
      const { truth, status } = days[charges.size];
      charges.set(idempotencyKey, truth);
      return status ? { status, paymentId: 'pay_1' } : Promise.reject(new Error('The processor timed out.'));
    },
    find: async (id) => charges.get(id),
  };
  const clock = testClock();
  const options = { merchantId: MERCHANT_ID, keys: user.publicKey, store: memoryStore(), now: clock.now };
  const app = express().set('env', 'test').use(ztrv(options));
  await run(HANDLER, { app, processor, amount: undefined });
  const { url } = own(await listen(app));

  const calls = await Promise.all(days.map((_, at) => payment({ key: `k${at}` })));
  async function told() {
    const replies = [];
    for (const call of calls) replies.push(await send(url, call));
    return replies.map(({ headers, json }) => headers['ztrv-outcome'] ?? json.order);
  }
  expect(await told()).toEqual(['pending', 'pending', 'pending', 'released']);

  clock.advance(23 * 3600);
  await run(RECONCILER, { verifier: createVerifier(options), processor, fulfil: () => ({ order: 'fulfilled' }) });
  expect(await told()).toEqual(['fulfilled', 'released', 'fulfilled', 'released']);
  expect(charges.size).toBe(4);
});
