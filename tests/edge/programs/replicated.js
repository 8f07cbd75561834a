import { ztrv } from '@ztrv/hono';
import { redisStore } from '@ztrv/redis';
import { Hono } from 'hono';
import { pay } from './pay.js';

const app = new Hono();
app.use(ztrv((env) => ({ store: redisStore({ url: env.REDIS_URL, replicas: 1 }) })));
app.post('/pay', pay);

export default app;
