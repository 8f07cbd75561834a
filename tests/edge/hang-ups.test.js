import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { send } from '../adapters/behaviour/client.js';
import { listen } from '../adapters/frameworks.js';
import { purchase, shopVariables } from '../fleet/customer.js';
import { endAfterEach } from '../support/cleanup.js';
import { eventually } from '../support/eventually.js';
import { pathTo, startWorker } from './workerd.js';

const own = endAfterEach();

test.each(['/hono', '/handle'])('a client that hangs up does not end the charge behind %s', async (path) => {
  const steps = [];
  let outgoing;
  const processor = own(
    await listen(async (request, response) => {
      steps.push(request.url);
      outgoing.socket?.resetAndDestroy();
      // Time for workerd to notice.
      await sleep(300);
      response.end();
    }),
  );
  const bindings = { ...shopVariables(), PROCESSOR: processor.url };
  const worker = own(await startWorker(pathTo('programs/slow-charge.js'), { bindings }));
  const call = await purchase(path, { 'idempotency-key': 'k' });
  const onRequest = (request) => {
    outgoing = request;
  };

  await expect(send(worker.url, { ...call, onRequest })).rejects.toThrow();
  outgoing = {};
  await eventually(async () => expect((await send(worker.url, call)).json).toEqual({ paid: true }), 10_000);
  expect(steps).toEqual(['/authorize', '/capture']);
});
