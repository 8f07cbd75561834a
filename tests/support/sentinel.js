import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startRedis } from 'harness';
import { command, replicaIsOnline } from './cluster.js';
import { eventually } from './eventually.js';

const NAME = 'ztrv';

/** A master, its replica and one sentinel. It fails over only when told to, unless `downAfterMs` is short. */
export async function startSentinel(args = [], { downAfterMs = 60_000 } = {}) {
  const common = ['--repl-diskless-sync-delay', '0', ...args];
  // A server with a configuration file remembers its role over a restart.
  const startServer = (text) => startRedis((_port, directory) => [configuration(directory, text), ...common]);
  const first = await startServer('');
  const servers = [first, await startServer(`replicaof 127.0.0.1 ${first.port}`)];
  await replicaIsOnline(first);

  const rules = [
    `sentinel monitor ${NAME} 127.0.0.1 ${first.port} 1`,
    `sentinel down-after-milliseconds ${NAME} ${downAfterMs}`,
    `sentinel failover-timeout ${NAME} 3000`,
  ];
  const sentinel = await startRedis((_port, directory) => [configuration(directory, rules.join('\n')), '--sentinel']);

  // Its usual periods would make each failover take ten seconds, and it would sit out a stall of the machine.
  const periods = ['info-period', 200, 'ping-period', 200, 'publish-period', 100, 'tilt-trigger', 60_000];
  await command(sentinel, 'sentinel', 'debug', ...periods).catch(() => {});

  async function roles() {
    const [, port] = await command(sentinel, 'sentinel', 'get-master-addr-by-name', NAME);
    const master = servers.find((server) => server.port === Number(port));
    return { master, replica: servers.find((server) => server !== master) };
  }

  /** Resolves once the sentinel names the replica as the master. */
  async function failOver() {
    const { replica } = await roles();
    const isDone = async () => (await roles()).master === replica;
    // A sentinel can accept the command and then give the failover up. It does not try again by itself.
    await eventually(async () => {
      if (!(await isDone())) await command(sentinel, 'sentinel', 'failover', NAME);
      await eventually(isDone, 5000);
    });
  }

  await eventually(async () => (await command(sentinel, 'sentinel', 'replicas', NAME)).flat().includes('ok'));
  return {
    options: { sentinels: [sentinel.url], name: NAME },
    sentinel,
    servers,
    roles,
    failOver,
    stop: () => Promise.all([sentinel, ...servers].map((server) => server.stop())),
  };
}

function configuration(directory, text) {
  const file = join(directory, 'redis.conf');
  writeFileSync(file, `${text}\n`);
  return file;
}
