import { durableObjectStore } from '@ztrv/cloudflare';
import { createVerifier } from '@ztrv/core';
import { checkStore } from '@ztrv/core/testing';
import { ztrv } from '@ztrv/hono';
import { Hono } from 'hono';
import { pay } from './pay.js';

export { ZtrvRecords } from '@ztrv/cloudflare';

const openStore = (env) => durableObjectStore({ binding: env.ZTRV_RECORDS, locationHint: 'weur', deadlineMs: 10_000 });
const guard = ztrv((env) => ({ store: openStore(env) }));
const operator = ({ env }) =>
  createVerifier({
    store: openStore(env),
    merchantId: env.ZTRV_MERCHANT_ID,
    keys: JSON.parse(env.ZTRV_JWKS),
    namespace: env.ZTRV_NAMESPACE,
  });

const app = new Hono();
app.get('/check-store', (c) => checkStore(() => openStore(c.env)).then(() => c.json('passed')));
app.get('/unresolved', async (c) => c.json(await Array.fromAsync(operator(c).unresolved({ olderThan: 0 }))));
app.post('/settle/:id', async (c) => c.json(await operator(c).settle(c.req.param('id'), c.json({ order: 7 }))));
app.use(guard);
app.post('/time-out', () => Promise.reject(new Error('The processor timed out.')));
app.post('/hang', () => scheduler.wait(60_000));
app.post('/pay', pay);
app.onError((error, c) => c.json({ code: 'thrown', message: error.message }, 500));

export default app;
