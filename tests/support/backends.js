import { Redis as Upstash } from '@upstash/redis';
import { memoryStore } from '@ztrv/core';
import { redisStore } from '@ztrv/redis';
import { startRedis } from 'harness';
import { Cluster, Redis } from 'ioredis';
import { command, startCluster } from './cluster.js';
import { durableObjectBackend } from './durable-object.js';
import { POSTGRES_BACKENDS } from './postgres-backends.js';
import { startSentinel } from './sentinel.js';
import { sqliteBackend } from './sqlite.js';
import { startUpstashBridge } from './upstash-bridge.js';

const KEY_PREFIX = 'shop:';

/** `masters` hold the data. `address` returns the options of a store, and `stops` run in order at the end. */
function backend(masters, address, ...stops) {
  return {
    masters,
    open: (options) => redisStore({ ...address(), ...options }),
    empty: () => Promise.all(masters.map((master) => command(master, 'flushall'))),
    async stop() {
      for (const stop of stops) await stop();
    },
  };
}

const withClient = (masters, client, stop) =>
  backend(
    masters,
    () => ({ client }),
    () => client.disconnect(),
    stop,
  );

async function upstash(options) {
  const server = await startRedis();
  const { url, token, stop } = await startUpstashBridge(server);
  return backend([server], () => ({ client: new Upstash({ url, token, ...options }) }), stop, server.stop);
}

async function ownCluster(options) {
  const { nodes, urls, stop } = await startCluster();
  return withClient(nodes, new Cluster(urls, options), stop);
}

/** Each starts a backend. Its `open` returns a store on it, and `empty` drops all of its data. */
export const BACKENDS = {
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

  SQLite: sqliteBackend,
  'Durable Object': durableObjectBackend,
  ...POSTGRES_BACKENDS,

  async Redis() {
    const server = await startRedis();
    return backend([server], () => ({ url: server.url }), server.stop);
  },

  async 'Redis Cluster'() {
    const { nodes, urls, stop } = await startCluster();
    return backend(nodes, () => ({ cluster: urls }), stop);
  },

  async Sentinel() {
    const { options, roles, stop } = await startSentinel();
    return backend([(await roles()).master], () => options, stop);
  },

  async 'an ioredis client with keyPrefix'() {
    const server = await startRedis();
    return withClient([server], new Redis(server.url, { keyPrefix: KEY_PREFIX }), server.stop);
  },

  async 'an ioredis client that pipelines, on RESP2, with numbers as strings'() {
    const server = await startRedis();
    const options = { protocol: 2, stringNumbers: true, enableAutoPipelining: true, enableOfflineQueue: false };
    return withClient([server], new Redis(server.url, options), server.stop);
  },

  'an ioredis Cluster with keyPrefix': () => ownCluster({ keyPrefix: KEY_PREFIX }),
  'an ioredis Cluster with keyPrefix in redisOptions': () => ownCluster({ redisOptions: { keyPrefix: KEY_PREFIX } }),

  Upstash: () => upstash(),
  'Upstash in base64, without pipelining': () => upstash({ responseEncoding: 'base64', enableAutoPipelining: false }),
};
