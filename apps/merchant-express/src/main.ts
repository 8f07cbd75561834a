import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { openShop } from 'shop';
import { createApp } from './app.js';

const server = createApp(openShop(process.env)).listen(Number(process.env.PORT ?? 3000), '127.0.0.1');
await once(server, 'listening');
console.log(`Express merchant at http://127.0.0.1:${(server.address() as AddressInfo).port}`);
