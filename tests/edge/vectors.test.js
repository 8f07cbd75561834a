import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { hasRedisServer, startProcess, startRedis } from 'harness';
import { sendOnce } from '../fleet/http.js';
import { describeWithRedis } from '../support/redis.js';
import { temporaryFolder } from '../support/sqlite.js';
import { pathTo, startWorker } from './workerd.js';

const vectors = JSON.parse(readFileSync(pathTo('../fixtures/decisions.json'), 'utf8'));
const needsCertificates = ({ options }) => options?.trustedRoots !== undefined;

async function startRuntime(executable, args) {
  const { match, stop } = await startProcess(pathTo(executable), [...args, pathTo('programs/serve-decide.js')], {
    ready: /Deciding at (\S+)\n/,
    env: { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', NO_COLOR: '1' },
    cwd: pathTo('.'),
  });
  return { url: match[1], stop };
}

const inWorkerd = (flags) => startWorker(pathTo('programs/decide.js'), { flags });

const RUNTIMES = [
  ['workerd', () => inWorkerd([]), vectors.cases.filter((each) => !needsCertificates(each))],
  ['workerd with nodejs_compat', () => inWorkerd(['nodejs_compat']), vectors.cases],
  ['Bun', () => startRuntime('../node_modules/bun/bin/bun.exe', ['--no-install']), vectors.cases],
  [
    'Deno',
    () => startRuntime('../node_modules/deno/deno', ['run', '--no-lock', '--allow-env', '--allow-net=127.0.0.1']),
    vectors.cases,
  ],
];

async function decisionsAt(runtime, { options, steps }, redisUrl) {
  const json = { options: { ...vectors.options, ...options }, steps, redisUrl };
  return (await sendOnce(runtime, { path: '/', json })).body;
}

async function expectRightDecisions(runtime, each, redisUrl) {
  const oneOf = (right) => expect.stringMatching(`^(${right.join('|')})$`);
  expect(await decisionsAt(runtime, each, redisUrl)).toEqual(each.steps.map((step) => oneOf(step.expect)));
}

let redis;
beforeAll(async () => {
  if (hasRedisServer()) redis = await startRedis();
});
afterAll(() => redis?.stop());

describe.each(RUNTIMES)('the decision vectors on %s', (_, start, cases) => {
  let runtime;
  beforeAll(async () => {
    runtime = await start();
  });
  afterAll(() => runtime?.stop());

  function testEachCase(redisUrl) {
    test.each(cases)('$name', (each) => expectRightDecisions(runtime, each, redisUrl()));
  }

  describe('in memory', () => testEachCase(() => undefined));

  describeWithRedis('on Redis', () => testEachCase(() => redis.url));
});

describe('the decision vectors on workerd, in a Durable Object', () => {
  let folder;
  let worker;
  beforeAll(async () => {
    folder = temporaryFolder();
    const objects = { ZTRV_RECORDS: { className: 'ZtrvRecords' } };
    worker = await startWorker(pathTo('programs/decide.js'), {
      flags: ['nodejs_compat'],
      objects,
      storage: folder.path,
    });
  });
  afterAll(() => worker?.stop().then(folder.stop));

  test.each(vectors.cases)('$name', (each) => expectRightDecisions(worker, each));
});

test('certificates on workerd without nodejs_compat are an error that names the flag', async () => {
  const worker = await inWorkerd([]);
  expect(await decisionsAt(worker, vectors.cases.find(needsCertificates)).finally(worker.stop)).toMatch(
    /nodejs_compat/,
  );
});
