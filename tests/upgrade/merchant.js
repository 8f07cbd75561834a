// A merchant that uses only what the released commit has, so that the same program runs on either build.
import { once } from 'node:events';
import { appendFileSync } from 'node:fs';
import { ztrv } from '@ztrv/express';
import express from 'express';

const { keys, runsFile } = JSON.parse(process.argv[2]);
// The session stands in a header, where a real merchant would look it up.
const context = (request) => JSON.parse(request.get('session') ?? '{}');
const guardFor = (mandates) => ztrv({ merchantId: 'shop', keys, context, mandates });
const guards = {
  '/pay': guardFor('ztrv'),
  '/checkout': guardFor('checkout'),
  '/payment': guardFor('payment'),
  '/pair': guardFor('checkout+payment'),
};
const { verifier } = guards['/pay'];

const app = express();
const HANDLERS = {
  pay: () => {},
  decline: ({ release }) => release(),
  challenge: ({ release }) => release({ reuse: true }),
  wait: () => once(app, 'resume'),
};

async function handle(request, response) {
  const { id } = request.ztrv;
  const handler = request.get('handler');
  appendFileSync(runsFile, `${JSON.stringify({ id, label: request.get('label') })}\n`);
  await HANDLERS[handler](request.ztrv);
  response.status(201).set('order-by', `${process.pid}`).json({ id, handler, note: 'Thé' });
}

for (const [path, guard] of Object.entries(guards)) app.post(path, guard, handle);
app.post('/resume', (_, response) => response.json(app.emit('resume')));
app.post('/release/:id', async ({ params, query }, response) => {
  response.json(await verifier.release(params.id, { reuse: 'reuse' in query }));
});
app.post('/settle/:id', async ({ params }, response) => {
  response.json(await verifier.settle(params.id, Response.json({ settled: params.id })));
});
app.post('/inspect/:id', async ({ params }, response) => response.json(await verifier.inspect(params.id)));
// Only today's build is asked.
app.post('/unresolved', async (_, response) => {
  const ids = [];
  for await (const { id } of verifier.unresolved({ olderThan: 0 })) ids.push(id);
  response.json(ids);
});

for (const guard of Object.values(guards)) await guard.verifier.ready();
const server = app.listen(0, '127.0.0.1', () => console.log(`port ${server.address().port}.`));
