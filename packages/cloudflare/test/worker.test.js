import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { CROSSING, pathTo, startWorker } from '../../../tests/edge/workerd.js';
import { purchase, shopVariables } from '../../../tests/fleet/customer.js';
import { get, send, sendOnce, spread, tally } from '../../../tests/fleet/http.js';
import { endAfterEach } from '../../../tests/support/cleanup.js';
import { eventually } from '../../../tests/support/eventually.js';
import { temporaryFolder } from '../../../tests/support/sqlite.js';

const bindings = shopVariables();
const own = endAfterEach();
let storage;
let worker;

async function deploy(objects = { ZTRV_RECORDS: { className: 'ZtrvRecords' } }) {
  const options = { bindings, objects, storage, minify: true };
  worker = own(await startWorker(pathTo('programs/durable.js'), options));
}

/** With SIGKILL. */
const restart = () => worker.stop().then(() => deploy());
const purchases = (count) => Promise.all(Array.from({ length: count }, () => purchase('/pay')));

beforeEach(() => {
  storage = own(temporaryFolder()).path;
  return deploy();
});
afterEach(() => expect(worker.output()).not.toMatch(CROSSING));

test('the store passes checkStore inside a Worker', async () => {
  expect((await get(worker, '/check-store')).body).toBe('passed');
});

test('a cold Worker that gets 20 mandates three times at once accepts each once', async () => {
  const calls = await purchases(20);
  const tallies = await Promise.all(calls.map((call) => spread([worker], [call, call, call]).then(tally)));
  expect(tallies).toEqual(Array(20).fill({ accepted: 1, mandate_replayed: 2 }));
});

test('what was accepted before a kill in mid-traffic is spent after the restart', async () => {
  const [calls, accepted] = [await purchases(200), []];
  const offers = calls.values();
  async function buy() {
    for (const call of offers) {
      const { decision } = await sendOnce(worker, call);
      if (decision === 'accepted' && accepted.push(call) === 50) worker.stop();
    }
  }
  await Promise.allSettled(Array.from({ length: 10 }, buy));
  expect(accepted.length).toBeGreaterThanOrEqual(50);

  await restart();
  expect(tally(await spread([worker], accepted))).toEqual({ mandate_replayed: accepted.length });
  expect((await send(worker, await purchase('/pay'))).decision).toBe('accepted');
});

test.each([1, 20_000])('a retry gets the stored answer of %i words, also after a restart', async (words) => {
  const call = await purchase(`/pay?repeat=${words}`, { 'idempotency-key': 'clé' });
  const { status, body } = await send(worker, call);
  expect(status).toBe(201);
  await eventually(async () => expect(await send(worker, call)).toMatchObject({ decision: 'stored', status, body }));

  await restart();
  expect(await send(worker, call)).toMatchObject({ decision: 'stored', status, body });
});

test('attempts that threw or were killed are listed after a restart, and settling them answers their retries', async () => {
  const unresolved = async () => (await get(worker, '/unresolved')).body;
  const calls = await Promise.all(
    ['/pay', '/time-out', '/hang'].map((path) => purchase(path, { 'idempotency-key': path })),
  );
  const [paid, threw, killed] = calls;
  expect([(await send(worker, paid)).status, (await send(worker, threw)).status]).toEqual([201, 500]);
  await eventually(async () => (await unresolved()).length === 1);
  sendOnce(worker, killed).catch(() => {});
  await eventually(async () => (await unresolved()).length === 2);

  await restart();
  const attempts = await unresolved();
  expect(attempts).toHaveLength(2);
  for (const { id } of attempts) expect((await send(worker, { path: `/settle/${id}` })).body).toBe(true);
  expect(await unresolved()).toEqual([]);
  for (const call of [threw, killed]) {
    expect(await send(worker, call)).toMatchObject({ decision: 'stored', body: { order: 7 } });
  }
});

test('a Worker without the binding says where to add it', async () => {
  await worker.stop();
  await deploy({});
  expect((await send(worker, await purchase('/pay'))).body.message).toMatch(/"binding".*"durable_objects"/);
});
