import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { createVerifier } from '@ztrv/core';
import { redisStore } from '@ztrv/redis';
import { freePort, startRedis } from 'harness';
import {
  approve,
  approvePayment,
  cart,
  MERCHANT_ID,
  payment,
  stranger,
  user,
} from '../../../tests/adapters/behaviour/buyer.js';
import { command, startCluster } from '../../../tests/support/cluster.js';
import { eventually } from '../../../tests/support/eventually.js';
import { describeWithRedis } from '../../../tests/support/redis.js';
import { SETTINGS, TERMS, workplace } from './command.js';

const { ztrv, write } = workplace(SETTINGS);
const mandateOf = async (terms) => (await payment(terms)).headers['ztrv-mandate'];
const inspect = (input, ...args) => ztrv(['inspect', ...TERMS, ...args, '--json'], { input });
const verdictsOf = ({ json }) => json.stages.map(({ verdict }) => verdict);

test('a good mandate passes, and without a store nothing is claimed about its use', async () => {
  const result = await inspect(await mandateOf({ body: { a: 1 }, claims: { note: 'gift' } }), '--body', '{"a":1}');
  expect(result).toMatchObject({ exit: 0, json: { ok: true, kind: 'ztrv', links: [{ claims: { note: 'gift' } }] } });
  expect(verdictsOf(result)).toEqual([...Array(6).fill('passed'), 'not checked']);
});

test.each([
  ['parse', 'mandate_malformed', () => 'not.a.mandate'],
  ['signature', 'mandate_invalid_signature', () => mandateOf({ signer: stranger })],
  ['freshness', 'mandate_expired', () => mandateOf({ now: () => Date.now() - 600_000 })],
  ['context', 'mandate_scope_mismatch', () => mandateOf({ path: '/refund' })],
])('a refusal at %s is shown there, with its reason', async (stage, code, make) => {
  const result = await inspect(await make());
  const { stages, message } = result.json;
  expect([result.exit, result.json.code]).toEqual([1, code]);
  expect(stages).toContainEqual({ stage, verdict: 'refused', reason: message });
  expect(verdictsOf(result).join()).toMatch(/^(passed,)+refused(,not reached)+$/);
});

test('a chain is decoded link by link, and judged as at the time given', async () => {
  const { options, cases } = JSON.parse(
    readFileSync(new URL('../../../tests/fixtures/decisions.json', import.meta.url), 'utf8'),
  );
  const isViolation = ({ steps: [step], options: own }) =>
    !own && step.expect.join() === 'constraint_violated' && step.mandate.includes('~~');
  const [{ at, mandate, context = {} }] = cases.find(isViolation).steps;
  const flags = ['--config', write('vectors.json', options), '--context', JSON.stringify(context)];
  const { json } = await ztrv(['inspect', mandate, ...flags, '--at', new Date(at * 1000).toISOString(), '--json']);
  expect(json.stages[5]).toMatchObject({ stage: 'constraints', verdict: 'refused' });
  expect(json.links.map(({ claims }) => claims.delegate_payload[0].vct)).toEqual([
    expect.stringMatching(/^mandate\.\w+\.open\.1$/),
    expect.stringMatching(/^mandate\.\w+\.1$/),
  ]);
});

test('a checkout mandate in its request body is judged with its payment mandate', async () => {
  const checkout = await cart();
  const body = write('request.json', { ap2: { checkout_mandate: await approve(checkout) } });
  const { exit, json } = await inspect(
    await approvePayment(checkout),
    body,
    '-',
    '--context',
    JSON.stringify(checkout.context),
  );
  expect([exit, json.links.length, json.links[0].checkout.id]).toEqual([0, 2, checkout.id]);
});

test.each([
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}\r\n`, 'utf16le')],
  ['wrapped and quoted', (text) => `“${text.replace(/.{72}/g, '$&\r\n')}”`],
  ['among headers', (text) => `POST /pay HTTP/1.1\r\nztrv-mandate: ${text}\r\nHost: shop\r\n\r\n{}`],
  ['the JSON of issue', (mandate) => JSON.stringify({ mandate })],
])('reads a mandate that is %s', async (_, save) => {
  expect((await inspect(save(await mandateOf()))).json.ok).toBe(true);
});

test('without keys it decodes, does not pass it, and lets no text command the terminal', async () => {
  const claims = { '\x1b[2J': 'a\x9b31m\u202e\r\nconsume  passed\u{e0041}' };
  const run = async (...flags) => ztrv(['inspect', await mandateOf({ claims }), ...flags], { env: { ZTRV_JWKS: '' } });
  const [plain, { json, stdout }] = [await run(), await run('--json')];
  expect([plain.exit, plain.stdout]).toEqual([2, expect.stringMatching(/\\u001b\[2J.*Nothing was verified.*--jwks/s)]);
  expect(plain.stdout + stdout).toMatch(/^[ -~\n]+$/);
  expect(json).toMatchObject({ ok: false, links: [{ claims }] });
});

test('a store that is away is no verdict on the mandate', async () => {
  const { exit, json } = await inspect(await mandateOf(), '--redis-url', `redis://127.0.0.1:${await freePort()}`);
  expect([exit, json.code]).toEqual([2, 'store_unavailable']);
});

describeWithRedis('on Redis', () => {
  test.each([
    ['one server', startRedis, ({ url }) => ({ url })],
    ['a Cluster', startCluster, ({ urls }) => ({ cluster: urls })],
  ])('on %s it consumes nothing, and sees what has been consumed', async (_, start, addressOf) => {
    const running = await start();
    const redis = { ...addressOf(running), deadlineMs: 10_000 };
    const verifier = createVerifier({ merchantId: MERCHANT_ID, keys: user.publicKey, store: redisStore(redis) });
    const config = write('redis.json', { redis });
    const sizes = () => Promise.all((running.nodes ?? [running]).map((node) => command(node, 'dbsize')));
    try {
      await verifier.ready();
      const [mandate, before] = [await mandateOf(), await sizes()];
      expect(verdictsOf(await inspect(mandate, '--config', config))).toEqual(Array(7).fill('passed'));
      await eventually(async () => expect(await sizes()).toEqual(before));

      const context = { agentId: 'agent-1', taskId: 'task-1', scope: 'POST /pay' };
      expect(await verifier.verifyMandate(mandate, context)).toMatchObject({ ok: true });
      expect(await inspect(mandate, '--config', config)).toMatchObject({ exit: 1, json: { code: 'mandate_replayed' } });
    } finally {
      await verifier.close();
      await running.stop();
    }
  });
});
