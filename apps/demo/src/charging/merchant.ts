// A merchant of the shop, in a process of its own, that charges at a processor before it places the order.
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { ztrv } from '@ztrv/express';
import express from 'express';
import { openShopOnNode } from 'shop/node';
import { chargingNamespace } from './namespace.js';

const PROCESSOR_TIMEOUT_MS = 2_000;
const { shop, store } = openShopOnNode(process.env);
const guard = ztrv({ store, namespace: chargingNamespace(process.env) });

// A time-out throws, Express answers 500, and ZTRV lists the attempt as unresolved.
const app = express().post('/buy/:item', guard, async (req, res) => {
  const { item } = req.params;
  const charge = await fetch(process.env.SHOP_PROCESSOR_URL as string, {
    method: 'POST',
    body: JSON.stringify({ key: req.ztrv?.id, item }),
    signal: AbortSignal.timeout(PROCESSOR_TIMEOUT_MS),
  });
  if (charge.status === 402) {
    await req.ztrv?.release();
    res.status(402).json({ code: 'declined' });
  } else res.status(201).json(await shop.buy(item, req.ztrv));
});

const server = app.listen(Number(process.env.PORT), '127.0.0.1');
await once(server, 'listening');
console.log(`Charging merchant at http://127.0.0.1:${(server.address() as AddressInfo).port}`);
