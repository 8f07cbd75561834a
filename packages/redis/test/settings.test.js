import { expect, test } from '@jest/globals';
import { redisStore } from '@ztrv/redis';
import { startRedis } from 'harness';
import { endAfterEach } from '../../../tests/support/cleanup.js';
import { command } from '../../../tests/support/cluster.js';
import { eventually } from '../../../tests/support/eventually.js';
import { describeWithRedis } from '../../../tests/support/redis.js';
import { describeEachStore, ON_REDIS, PATIENT_MS } from '../../../tests/support/stores.js';
import { sign, tillOn } from '../../../tests/support/till.js';

const own = endAfterEach();
const NO_FILE = expect.stringMatching(/appendonly off.*Set appendonly to yes/);
const EVICTS = expect.stringMatching(/volatile-lru.*Set it to noeviction/);

function canForget(openStore, _name, backend) {
  const setPolicy = (policy) => command(backend().masters.at(-1), 'config', 'set', 'maxmemory-policy', policy);

  test('each setting is reported once, also one that is changed later on one master, and payments go on', async () => {
    await setPolicy('noeviction');
    const till = tillOn(openStore());
    await till.verifier.ready();
    expect(till.reports).toEqual([NO_FILE]);

    await setPolicy('volatile-lru');
    await eventually(() => till.reports.length > 1, 20_000);
    expect([await till.decide(sign()), till.reports]).toEqual(['accept', [NO_FILE, EVICTS]]);
  });

  test('a policy that evicts is reported at start-up', async () => {
    await setPolicy('volatile-lru');
    const till = tillOn(openStore());

    await till.verifier.ready();
    expect(till.errors).toEqual([EVICTS]);
  });
}

describeEachStore('a Redis that can forget', canForget, ON_REDIS);

describeWithRedis('nothing is reported of a Redis', () => {
  test.each([
    ['that has an append-only file', ['--appendonly', 'yes']],
    ['that does not say', ['--user', 'default', 'on', 'nopass', '~*', '&*', '+@all', '-info']],
  ])('%s', async (_, args) => {
    const { url } = own(await startRedis(args));
    const till = tillOn(own(redisStore({ url, deadlineMs: PATIENT_MS, redisOptions: { enableReadyCheck: false } })));

    await till.verifier.ready();
    expect([await till.decide(sign()), till.reports]).toEqual(['accept', []]);
  });
});
