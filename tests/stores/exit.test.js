import { expect, test } from '@jest/globals';
import { startRedis } from 'harness';
import { endAfterEach } from '../support/cleanup.js';
import { startCluster } from '../support/cluster.js';
import { startProxy } from '../support/proxy.js';
import { describeWithRedis } from '../support/redis.js';
import { startSentinel } from '../support/sentinel.js';
import { PATIENT_MS } from '../support/stores.js';
import { startUpstashBridge } from '../support/upstash-bridge.js';
import { runOnePurchase } from './run-one-purchase.js';

const own = endAfterEach();

async function away(optionsOf) {
  const server = own(await startRedis());
  const proxy = own(await startProxy(server));
  await server.kill();
  return { store: optionsOf(proxy.url) };
}

describeWithRedis('a process ends by itself, with its store idle or closed,', () => {
  test.each([
    ['on a server', 'accept', async () => ({ store: { url: own(await startRedis()).url } })],
    ['on Sentinel', 'accept', async () => ({ store: own(await startSentinel()).options })],
    ['on a Cluster', 'accept', async () => ({ store: { cluster: own(await startCluster()).urls } })],
    ['on Upstash', 'accept', async () => ({ upstash: own(await startUpstashBridge(own(await startRedis()))) })],
    ['while its server is down', 'store_unavailable', () => away((url) => ({ url }))],
    ['while its Cluster is down', 'store_unavailable', () => away((url) => ({ cluster: [url] }))],
  ])('%s', async (_, decision, start) => {
    const { store, upstash } = await start();
    const run = (closes) => runOnePurchase({ store: { ...store, deadlineMs: PATIENT_MS }, upstash, closes });

    const ended = { code: 0, signal: null, output: `${decision}\n` };
    expect(await Promise.all([run(false), run(true)])).toEqual([ended, ended]);
  });
});
