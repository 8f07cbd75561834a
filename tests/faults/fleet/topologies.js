import { startRedis } from 'harness';
import { command, replicaIsOnline, startReplicatedCluster } from '../../support/cluster.js';
import { eventually } from '../../support/eventually.js';
import { startProxy } from '../../support/proxy.js';
import { startSentinel } from '../../support/sentinel.js';

/** The settings that docs/guides/redis.md recommends. */
const DURABLE = ['--appendonly', 'yes', '--appendfsync', 'always', '--maxmemory-policy', 'noeviction'];

// A fault resolves once Redis is back. `last()` is how long it goes on for, and `pick` is the run's seeded choice.

function serverFaults(findMaster) {
  return {
    async freeze({ last, pick }) {
      const master = await findMaster(pick);
      master.signal('SIGSTOP');
      await last();
      master.signal('SIGCONT');
    },
    flush: async ({ pick }) => command(await findMaster(pick), 'flushall'),
  };
}

export const TOPOLOGIES = {
  async server() {
    const server = await startRedis(DURABLE);
    const proxy = await startProxy(server);
    const onNetwork =
      (begin) =>
      async ({ last }) => {
        begin();
        await last();
        proxy.heal();
      };
    return {
      store: { url: proxy.url },
      faults: {
        ...serverFaults(() => server),
        async kill({ last }) {
          await server.kill();
          await last();
          await server.restart();
        },
        'drop replies': onNetwork(proxy.dropReplies),
        partition: onNetwork(proxy.partition),
        'cut connections': proxy.cut,
      },
      stop: () => Promise.all([proxy.stop(), server.stop()]),
    };
  },

  async sentinel() {
    const { options, roles, failOver, stop } = await startSentinel(DURABLE);
    const isWhole = async () => replicaIsOnline((await roles()).master);
    return {
      store: { ...options, replicas: 1 },
      faults: {
        ...serverFaults(async () => (await roles()).master),
        'fail over': () => failOver().then(isWhole),
        async 'kill and fail over'() {
          const { master } = await roles();
          await master.kill();
          await failOver();
          await master.restart();
          await isWhole();
        },
      },
      stop,
    };
  },

  async cluster() {
    const { shards, urls, failOver, stop } = await startReplicatedCluster(DURABLE);
    async function isWhole({ master }) {
      await replicaIsOnline(master);
      await eventually(async () => (await command(master, 'cluster', 'info')).includes('cluster_state:ok'));
    }
    return {
      store: { cluster: urls, replicas: 1 },
      faults: {
        ...serverFaults((pick) => pick(shards).master),
        async 'fail over'({ pick }) {
          const shard = pick(shards);
          await failOver(shard);
          await isWhole(shard);
        },
        async 'kill and fail over'({ pick }) {
          const shard = pick(shards);
          await shard.master.kill();
          await failOver(shard);
          await shard.replica.restart();
          await isWhole(shard);
        },
      },
      stop,
    };
  },
};
