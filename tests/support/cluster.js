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

export async function startClusterNode(args = []) {
  let busPort;
  const node = await startRedis(async () => {
    busPort = await freePort();
    return ['--cluster-enabled', 'yes', '--cluster-port', `${busPort}`, ...args];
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
