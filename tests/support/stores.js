import { afterAll, afterEach, beforeAll, describe } from '@jest/globals';
import { memoryStore } from '@ztrv/core';
import { redisStore } from '@ztrv/redis';
import { startRedis } from 'harness';
import { command, startCluster } from './cluster.js';
import { describeWithRedis } from './redis.js';

/** Each starts a backend. Its `open` returns a store on it, and `empty` drops all of its data. */
const BACKENDS = {
  async memory() {
    let store = memoryStore();
    return {
      open: () => store,
      empty() {
        store = memoryStore();
      },
      stop() {},
    };
  },

  async Redis() {
    const server = await startRedis();
    return { open: () => redisStore({ url: server.url }), empty: () => command(server, 'flushall'), stop: server.stop };
  },

  async 'Redis Cluster'() {
    const { nodes, urls, stop } = await startCluster();
    const empty = () => Promise.all(nodes.map((node) => command(node, 'flushall')));
    return { open: () => redisStore({ cluster: urls }), empty, stop };
  },
};

/** Defines the same tests on every store. Within a test, the stores from `openStore` share their records. */
export function describeEachStore(title, defineTests) {
  for (const [name, start] of Object.entries(BACKENDS)) {
    (name === 'memory' ? describe : describeWithRedis)(`${title}: ${name}`, () => {
      const opened = [];
      let backend;
      beforeAll(async () => {
        backend = await start();
      });
      afterEach(async () => {
        await Promise.all(opened.splice(0).map((store) => store.close?.()));
        await backend.empty();
      });
      afterAll(() => backend?.stop());

      defineTests(function openStore() {
        opened.push(backend.open());
        return opened.at(-1);
      }, name);
    });
  }
}
