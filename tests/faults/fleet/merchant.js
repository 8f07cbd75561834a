// A merchant with a reconciler, as docs/guides/finishing-payments.md describes them. Its orders survive its being killed.
import { appendFileSync } from 'node:fs';
import { Agent } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { ztrv } from '@ztrv/express';
import express from 'express';
import { eventually } from '../../support/eventually.js';
import { post } from './messages.js';
import { RECONCILE_AFTER_MS } from './processor.js';

const PROCESSOR_LIMIT_MS = 5000;
const STORES = {
  memory: async () => (await import('@ztrv/core')).memoryStore(),
  redis: async (options) => (await import('@ztrv/redis')).redisStore(options),
  postgres: async (options) => (await import('@ztrv/postgres')).postgresStore(options),
  sqlite: async (options) => (await import('@ztrv/sqlite')).sqliteStore(options),
};

const { options, kind, store, ordersFile, processorPort, reconciler, reconcileEveryMs } = JSON.parse(process.argv[2]);
const guard = ztrv({ ...options, store: await STORES[kind](store), onError() {} });
const { verifier } = guard;

const agent = new Agent({ keepAlive: true });
async function askProcessor(path, question) {
  const { body } = await post(
    { port: processorPort, path, agent, timeout: PROCESSOR_LIMIT_MS },
    JSON.stringify(question),
  );
  return JSON.parse(body);
}

/** An order is named by its attempt, so this is safe to repeat. It never looks for another order of the purchase. */
function fulfil({ id, purchase }, by) {
  appendFileSync(ordersFile, `${JSON.stringify({ id, purchase, by })}\n`);
  return { id, purchase };
}

const settle = (id, purchase) => verifier.settle(id, Response.json(fulfil({ id, purchase }, 'reconciler')));

/** All but the first are wrong, to show that the run's checks can fail. */
const RECONCILERS = {
  async 'asks the processor'({ id }) {
    const { charge } = await askProcessor('/find-or-cancel', { id });
    await (charge ? settle(id, charge.purchase) : verifier.release(id));
  },
  'does nothing'() {},
  'releases everything': ({ id }) => verifier.release(id),
  'settles everything': ({ id }) => settle(id),
};

const app = express().disable('etag');
app.post('/pay', guard, async (req, res) => {
  const { id, mandate } = req.ztrv;
  const charge = { id, purchase: mandate.purchase_id, mandate: mandate.nonce };
  const { status } = await askProcessor('/charge', charge).catch((cause) => {
    throw Object.assign(new Error('The processor did not answer.', { cause }), { status: 504 });
  });
  if (status === 'paid') return res.json(fulfil(charge, 'handler'));
  // Both are a 200, as in UCP.
  await (status === 'declined' ? req.ztrv.release() : req.ztrv.pending());
  res.json({ status });
});
app.get('/unresolved', async (_req, res) => {
  const ids = [];
  for await (const { id } of verifier.unresolved({ olderThan: 0 })) ids.push(id);
  res.json(ids);
});
app.use((error, _req, res, _next) => {
  res.status(error.status ?? 500).json({ code: error.status === 504 ? 'processor_timeout' : 'server_error' });
});

await eventually(() => verifier.ready());
const server = app.listen(0, '127.0.0.1', () => console.log(`port ${server.address().port}.`));

for (;;) {
  await sleep(reconcileEveryMs);
  const attempts = [];
  try {
    for await (const attempt of verifier.unresolved({ olderThan: RECONCILE_AFTER_MS / 1000 })) attempts.push(attempt);
  } catch {
    // The store is away. What is not finished now, for that reason or another, is still listed next time.
  }
  // One at a time, they would come in faster than a busy machine finishes them.
  await Promise.allSettled(attempts.map(RECONCILERS[reconciler]));
}
