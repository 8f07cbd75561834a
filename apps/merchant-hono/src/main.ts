import { serve } from '@hono/node-server';
import { openShopOnNode } from 'shop/node';
import { createApp } from './app.js';

const { shop, store } = openShopOnNode(process.env);
const { fetch } = createApp(shop, store);
serve({ fetch, port: Number(process.env.PORT ?? 3000), hostname: '127.0.0.1' }, ({ port }) =>
  console.log(`Hono merchant at http://127.0.0.1:${port}`),
);
