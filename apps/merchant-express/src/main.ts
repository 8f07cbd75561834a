import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { openShopOnNode } from 'shop/node';
import { createApp } from './app.js';

const { shop, store } = openShopOnNode(process.env);
const server = createApp(shop, store).listen(Number(process.env.PORT ?? 3000), '127.0.0.1');
await once(server, 'listening');
console.log(`Express merchant at http://127.0.0.1:${(server.address() as AddressInfo).port}`);
