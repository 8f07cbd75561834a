import { ztrv } from '@ztrv/hono';
import { redisStore } from '@ztrv/redis';
import { Hono } from 'hono';
import { pay } from './pay.js';

// Outside a request, workerd allows no I/O, no timer and no randomness.
const app = new Hono();
app.use(ztrv({ store: redisStore({ url: process.env.REDIS_URL, deadlineMs: 10_000 }) }));
app.post('/pay', pay);

export default app;
