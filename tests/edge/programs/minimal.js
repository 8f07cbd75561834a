import { ztrv } from '@ztrv/hono';
import { Hono } from 'hono';
import { pay } from './pay.js';

const app = new Hono();
app.use(ztrv());
app.post('/pay', pay);
app.onError((error, c) => c.json({ code: 'thrown', message: error.message }, 500));

export default app;
