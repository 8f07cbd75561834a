import { once } from 'node:events';
import { createServer } from 'node:net';
import { afterAll, expect, test } from '@jest/globals';
import { command } from '../../../tests/support/cluster.js';
import { describeEachStore, ON_REDIS } from '../../../tests/support/stores.js';
import { sign, tillOn } from '../../../tests/support/till.js';

// A replica of a master that never answers keeps its data.
const silentMaster = createServer((socket) => socket.on('error', () => {}).resume());
await once(silentMaster.listen(0, '127.0.0.1'), 'listening');
const silentPort = silentMaster.address().port;
afterAll(() => void silentMaster.close());

function serverErrors(openStore, name, backend) {
  const onMasters = (...words) => Promise.all(backend().masters.map((master) => command(master, ...words)));

  test('NOSCRIPT is not noticed', async () => {
    const till = tillOn(openStore());
    const [spent, fresh] = await Promise.all([sign(), sign()]);
    await till.decide(spent);
    await onMasters('script', 'flush');

    expect([await till.decide(fresh), await till.decide(spent)]).toEqual(['accept', 'mandate_replayed']);
  });

  const refusals = [
    ['OOM', ['config', 'set', 'maxmemory', 1], ['config', 'set', 'maxmemory', 0]],
    ['NOREPLICAS', ['config', 'set', 'min-replicas-to-write', 1], ['config', 'set', 'min-replicas-to-write', 0]],
    ...(name === 'Redis Cluster'
      ? []
      : [['READONLY', ['replicaof', '127.0.0.1', silentPort], ['replicaof', 'no', 'one']]]),
  ];
  test.each(refusals)('%s is a 503 that names it, and spends nothing', async (error, begin, end) => {
    const till = tillOn(openStore());
    const mandate = await sign();
    await till.verifier.ready();

    await onMasters(...begin);
    const decision = await till.decide(mandate);
    await onMasters(...end);
    expect([decision, till.errors]).toEqual(['store_unavailable', [expect.stringContaining(error)]]);
    await till.comesTo('accept', mandate);
  });
}

describeEachStore('what Redis refuses', serverErrors, ON_REDIS);
