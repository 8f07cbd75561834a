import { serve } from '@hono/node-server';
import { ztrv } from '@ztrv/hono';
import { Hono } from 'hono';

const app = new Hono();
app.use(ztrv());
app.post('/pay', (c) => c.json({ paid: c.get('ztrv').id }));
serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' }, ({ port }) => console.log(`port ${port}`));
