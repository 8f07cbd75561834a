// A merchant whose orders survive its being killed. It never looks for duplicates: the orders show what ran.
import { appendFileSync } from 'node:fs';
import { ztrv } from '@ztrv/express';
import { redisStore } from '@ztrv/redis';
import express from 'express';
import { eventually } from '../../support/eventually.js';

const { options, store, ordersFile } = JSON.parse(process.argv[2]);
const guard = ztrv({ ...options, store: redisStore(store), onError() {} });

const app = express().post('/pay', guard, (request, response) => {
  const { purchase_id: purchase, nonce } = request.ztrv.mandate;
  appendFileSync(ordersFile, `${purchase} ${nonce}\n`);
  response.json({ purchase });
});

await eventually(() => guard.verifier.ready());
const server = app.listen(0, '127.0.0.1', () => console.log(`port ${server.address().port}.`));
