import { freePort, startRedis } from 'harness';
import { Redis } from 'ioredis';
import { eventually } from './eventually.js';

const SLOTS = 16_384;
const MASTERS = 3;

/** Runs one command on its own connection. */
export async function command({ port }, name, ...args) {
  const client = new Redis({ host: '127.0.0.1', port, lazyConnect: true, retryStrategy: null }).on('error', () => {});
  try {
    await client.connect();
    return await client.call(name, ...args);
  } finally {
    client.disconnect();
  }
}

export function replicaIsOnline(master) {
  return eventually(async () => (await command(master, 'wait', 1, 50)) > 0);
}

export async function startClusterNode(args = []) {
  let busPort;
  const node = await startRedis(async () => {
    busPort = await freePort();
    return ['--cluster-enabled', 'yes', '--cluster-port', `${busPort}`, '--repl-diskless-sync-delay', '0', ...args];
  });
  return Object.assign(node, { busPort });
}

/** Three masters, each with a third of the slots. */
export async function startCluster(args = []) {
  const nodes = await Promise.all(Array.from({ length: MASTERS }, () => startClusterNode(args)));
  const firstSlot = (index) => Math.floor((index * SLOTS) / MASTERS);
  for (const [index, node] of nodes.entries()) {
    await command(node, 'cluster', 'addslotsrange', firstSlot(index), firstSlot(index + 1) - 1);
    await command(node, 'cluster', 'set-config-epoch', index + 1);
  }
  for (const [index, node] of nodes.entries()) {
    for (const other of nodes.slice(0, index))
      await command(node, 'cluster', 'meet', '127.0.0.1', other.port, other.busPort);
  }
  for (const node of nodes)
    await eventually(async () => (await command(node, 'cluster', 'info')).includes('cluster_state:ok'));
  return { nodes, urls: nodes.map(({ url }) => url), stop: () => Promise.all(nodes.map((node) => node.stop())) };
}

/** Three masters with a replica each. `shards` follows the roles through `failOver`. */
export async function startReplicatedCluster(args = []) {
  const cluster = await startCluster(args);
  const shards = await Promise.all(
    cluster.nodes.map(async (master) => {
      const replica = await startClusterNode(args);
      const id = await command(master, 'cluster', 'myid');
      for (const { port, busPort } of cluster.nodes)
        await command(replica, 'cluster', 'meet', '127.0.0.1', port, busPort);
      await eventually(() => command(replica, 'cluster', 'replicate', id));
      await replicaIsOnline(master);
      return { master, replica };
    }),
  );
  const nodes = shards.flatMap(({ master, replica }) => [master, replica]);
  for (const node of nodes) {
    await eventually(async () => (await command(node, 'cluster', 'nodes')).match(/slave/g)?.length === MASTERS);
  }

  async function failOver(shard) {
    await command(shard.replica, 'cluster', 'failover', 'takeover');
    [shard.master, shard.replica] = [shard.replica, shard.master];
  }
  return { shards, urls: cluster.urls, failOver, stop: () => Promise.all(nodes.map((node) => node.stop())) };
}
