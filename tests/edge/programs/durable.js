import { durableObjectStore } from '@ztrv/cloudflare';
import { checkStore } from '@ztrv/core/testing';
import { ztrv } from '@ztrv/hono';
import { Hono } from 'hono';
import { pay } from './pay.js';

export { ZtrvRecords } from '@ztrv/cloudflare';

const openStore = (env) => durableObjectStore({ binding: env.ZTRV_RECORDS, locationHint: 'weur', deadlineMs: 10_000 });
const guard = ztrv((env) => ({ store: openStore(env) }));

const app = new Hono();
app.get('/check-store', (c) => checkStore(() => openStore(c.env)).then(() => c.json('passed')));
app.use(guard);
app.post('/pay', pay);
app.onError((error, c) => c.json({ code: 'thrown', message: error.message }, 500));

export default app;
