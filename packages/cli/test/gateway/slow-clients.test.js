import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { payment } from '../../../../tests/adapters/behaviour/buyer.js';
import { withHeaders } from '../../../../tests/adapters/behaviour/client.js';
import { eventually } from '../../../../tests/support/eventually.js';
import { gateways } from './in-process.js';

const start = gateways();
const MEGABYTE = 1_000_000;

/** A client that writes exactly this. `heard` is all that it has been told. */
function rawClient({ url }, text) {
  const client = { socket: connect(new URL(url).port, '127.0.0.1').on('error', () => {}), heard: '' };
  client.closed = new Promise((resolve) => client.socket.on('close', resolve));
  client.socket.write(text);
  client.socket.on('data', (chunk) => {
    client.heard += chunk;
  });
  return client;
}

function headOf(bytes, { method = 'POST', headers } = {}) {
  const all = { host: 'shop', 'content-type': 'application/json', 'content-length': bytes, ...headers };
  const lines = Object.entries(all).flatMap(([name, value]) => (value === undefined ? [] : `${name}: ${value}\r\n`));
  return `${method} /pay HTTP/1.1\r\n${lines.join('')}\r\n`;
}

test('unfinished uploads give way to each other, and to an honest payment of any size', async () => {
  const gateway = await start(undefined, { bufferBytes: 4 * MEGABYTE });
  const uploads = Array.from({ length: 20 }, () => rawClient(gateway, `${headOf(MEGABYTE)}{"a":"`));
  const dropped = () => uploads.filter(({ heard }) => heard.includes('gateway_busy')).length;
  await eventually(() => dropped() === 17);

  expect((await gateway.send(await payment({ json: { item: 'tea' } }))).status).toBe(200);
  expect(dropped()).toBe(17);
  expect((await gateway.send(await payment({ json: { note: 'x'.repeat(900_000) } }))).status).toBe(200);
  await eventually(() => dropped() === 18);
});

test('a large body for which there is no room gets 503, and can be sent again', async () => {
  const waiting = [];
  const gateway = await start((response) => waiting.push(response), { bufferBytes: 2 * MEGABYTE });
  const large = () => payment({ json: { note: 'x'.repeat(900_000) } });
  const first = gateway.send(await large());
  await eventually(() => waiting.length === 1);

  const call = await large();
  const refused = rawClient(gateway, headOf(900_011, call));
  await refused.closed;
  expect(refused.heard).toMatch(/^HTTP\/1.1 503 .*retry-after: 1.*gateway_busy/s);

  waiting[0].end();
  await first;
  const second = gateway.send(call);
  await eventually(() => waiting.length === 2);
  waiting[1].end();
  expect((await second).status).toBe(200);
});

test('a guarded body that trickles in gets 408, and spends nothing', async () => {
  const gateway = await start(undefined, { readTimeout: 1 });
  const call = await payment({ json: {} });
  const client = rawClient(gateway, headOf(1000, call));
  const trickle = setInterval(() => client.socket.write(' '), 50);
  await client.closed.finally(() => clearInterval(trickle));
  expect(client.heard).toMatch(/^HTTP\/1.1 408 .*request_timeout/s);
  expect((await gateway.send(call)).status).toBe(200);
});

test('an upload that is only passed on is dropped when it stops', async () => {
  const gateway = await start(undefined, { readTimeout: 0.2, exempt: ['/pay'] });
  await rawClient(gateway, `${headOf(1000)}{`).closed;
  expect(gateway.seen).toEqual([]);
});

test('a client that does not read its answer is dropped, and one that waits for the backend is not', async () => {
  let flood;
  const respond = (response, { method }) => {
    if (method === 'POST') return sleep(1000).then(() => response.end('paid'));
    flood = once(response, 'close');
    return response.end(Buffer.alloc(64 * MEGABYTE));
  };
  const gateway = await start(respond, { writeTimeout: 0.2, readTimeout: 0.5 });
  const client = rawClient(gateway, headOf(0, { method: 'GET' }));
  client.socket.pause();
  expect((await gateway.send(await payment())).text).toBe('paid');

  await eventually(() => flood !== undefined);
  await flood;
  client.socket.resume();
  await client.closed;
  expect(client.heard.length).toBeLessThan(64 * MEGABYTE);
});

const inChunks = (call) => withHeaders(call, { 'transfer-encoding': 'chunked' });
const compressed = (call) =>
  withHeaders({ ...call, body: gzipSync('{}') }, { 'content-type': 'application/json', 'content-encoding': 'gzip' });

test('a payment that does not declare its size passes while unfinished uploads fill the room', async () => {
  const gateway = await start(undefined, { bufferBytes: 4 * MEGABYTE });
  const uploads = Array.from({ length: 4 }, () => rawClient(gateway, `${headOf(MEGABYTE)}{"a":"`));
  await eventually(() => uploads.some(({ heard }) => heard.includes('gateway_busy')));

  expect((await gateway.send(inChunks(await payment({ json: { item: 'tea' } })))).status).toBe(200);
  expect((await gateway.send(compressed(await payment()))).status).toBe(200);
});

test.each([10, 100_000])('chunked bodies of %d bytes count by that size once they have come', async (bytes) => {
  const waiting = [];
  const gateway = await start((response) => waiting.push(response), { bufferBytes: 3 * MEGABYTE });
  const [json, replies, early] = [{ note: 'x'.repeat(bytes) }, [], []];
  while (replies.length < 5) {
    replies.push(gateway.send(inChunks(await payment({ json }))).finally(() => early.push(1)));
    await eventually(() => waiting.length + early.length === replies.length);
  }
  for (const response of waiting) response.end();
  expect((await Promise.all(replies)).map(({ status }) => status)).toEqual([200, 200, 200, 200, 200]);
  expect(gateway.seen.map(({ body }) => String(body))).toEqual(replies.map(() => JSON.stringify(json)));
});

test('a body that has been passed on leaves its room, however long its answer lasts', async () => {
  const respond = (response, { method }) => (method === 'GET' ? response.write('open') : response.end('paid'));
  const gateway = await start(respond, { bufferBytes: 1000 });
  const listener = rawClient(gateway, headOf(1000, { method: 'GET' }) + '{}'.padEnd(1000));
  await eventually(() => listener.heard.includes('open'));
  expect((await gateway.send(await payment({ json: { item: 'tea' } }))).text).toBe('paid');
});
