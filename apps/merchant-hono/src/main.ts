import { serve } from '@hono/node-server';
import { openShop } from 'shop';
import { createApp } from './app.js';

const { fetch } = createApp(openShop(process.env));
serve({ fetch, port: Number(process.env.PORT ?? 3000), hostname: '127.0.0.1' }, ({ port }) =>
  console.log(`Hono merchant at http://127.0.0.1:${port}`),
);
