import { once } from 'node:events';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import { memoryStore } from '@ztrv/core';
import { ztrv } from '@ztrv/express';
import express from 'express';
import { cpuPerDecision, interleave } from '../measure/rounds.js';
import { number } from '../report/table.js';
import type { Run } from '../run.js';
import { times, user } from '../traffic/issuer.js';
import { SHOP } from '../traffic/shop.js';
import type { Figure } from './figure.js';

/** About 2 kB that become 1 MB of small objects. */
const BODY = gzipSync(JSON.stringify({ lines: times(70_000, () => ({ a: 1, b: 2 })) }));
const HEADERS = { 'content-type': 'application/json', 'content-encoding': 'gzip', 'idempotency-key': 'k' };

/** What a compressed body without a mandate costs, client included. */
export async function hostileBody(run: Run): Promise<Figure[]> {
  const app = express()
    .post('/guard', ztrv({ merchantId: SHOP, keys: user.publicKey, store: memoryStore() }))
    .post('/parser', express.json({ limit: '1mb' }), (_, response) => void response.sendStatus(401));
  const server = createServer(app).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;

  async function isRefused(path: string): Promise<boolean> {
    const [response] = await once(
      request({ host: '127.0.0.1', port, path, method: 'POST', headers: HEADERS }).end(BODY),
      'response',
    );
    await once(response.resume(), 'end');
    return response.statusCode === 401;
  }
  const round = (path: string) => () => cpuPerDecision(Array(8).fill(path), isRefused);
  const rounds = await interleave(run.scaled(21, 3), { guard: round('/guard'), parser: round('/parser') });
  server.close().closeAllConnections();

  const figure: Figure = {
    what: `Refusing ${number(BODY.length)} bytes of gzip without a mandate, beside express.json()`,
    measured: `${number(rounds.median('guard'))} and ${number(rounds.median('parser'))} µs of CPU a request`,
    value: rounds.ratio('guard', 'parser'),
    target: { atMost: 1.5 },
  };
  return [figure];
}
