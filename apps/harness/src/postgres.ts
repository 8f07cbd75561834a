import { execFile } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { freePort } from './ports.js';
import { type Started, startProcess } from './processes.js';

export interface PostgresServer {
  port: number;
  /** For the superuser, who needs no password. */
  url: string;
  /** Its data, which lasts until `stop`. */
  directory: string;
  /** Ends it with `pg_ctl stop -m immediate`, so that its next start is a recovery from a crash. */
  kill(): Promise<void>;
  /** Starts it again on the same port. */
  restart(): Promise<void>;
  stop(): Promise<void>;
}

type Settings = Record<string, string | number>;

const DEBIAN_VERSIONS = '/usr/lib/postgresql';
const PORT_TRIES = 5;
const NOBODY = 65534;
/** Neither program runs as root. */
const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
/** Their logs say when they are ready, and must say it in English. */
const env = { LC_ALL: 'C' };

/** Debian keeps both off an ordinary user's PATH. */
function locate(program: string): string | undefined {
  const versions = existsSync(DEBIAN_VERSIONS) ? readdirSync(DEBIAN_VERSIONS) : [];
  const debian = versions.sort((a, b) => Number(b) - Number(a)).map((each) => join(DEBIAN_VERSIONS, each, 'bin'));
  const folders = [...(process.env.PATH ?? '').split(delimiter), ...debian, '/usr/sbin'];
  return folders.map((folder) => join(folder, program)).find(existsSync);
}

export const hasPostgres = () => locate('postgres') !== undefined;
export const hasPgBouncer = () => hasPostgres() && locate('pgbouncer') !== undefined;

function newDirectory(name: string) {
  const directory = mkdtempSync(join(tmpdir(), `ztrv-${name}-`));
  if (user) chownSync(directory, user.uid, user.gid);
  return { directory, remove: () => rmSync(directory, { recursive: true, force: true, maxRetries: 3 }) };
}

async function onFreePort(start: (port: number) => Promise<Started>): Promise<{ port: number; started: Started }> {
  for (let tries = 1; ; tries++) {
    const port = await freePort();
    try {
      return { port, started: await start(port) };
    } catch (error) {
      if (tries === PORT_TRIES || !/already in use/.test(String(error))) throw error;
    }
  }
}

/** Starts a new PostgreSQL on a free loopback port, with its default durability unless `settings` say otherwise. */
export async function startPostgres(settings: Settings = {}): Promise<PostgresServer> {
  const { directory, remove } = newDirectory('postgres');
  const options = { cwd: directory, env, ...user };
  const run = (program: string, ...args: string[]) =>
    promisify(execFile)(locate(program) ?? program, ['-D', directory, ...args], options);
  function start(port: number): Promise<Started> {
    const all = { port, listen_addresses: '127.0.0.1', unix_socket_directories: '', ...settings };
    const args = ['-D', directory, ...Object.entries(all).flatMap(([name, value]) => ['-c', `${name}=${value}`])];
    return startProcess(locate('postgres') ?? 'postgres', args, { ...options, ready: /ready to accept .*connections/ });
  }

  try {
    await run('initdb', '--username=postgres', '--auth=trust', '--encoding=UTF8', '--no-locale', '--no-sync');
    let { port, started } = await onFreePort(start);
    async function kill(): Promise<void> {
      if (started.child.exitCode === null) await run('pg_ctl', 'stop', '-m', 'immediate', '--no-wait');
      await started.ended;
    }
    return {
      port,
      url: `postgres://postgres@127.0.0.1:${port}/postgres`,
      directory,
      kill,
      async restart() {
        await kill();
        started = await start(port);
      },
      stop: () => kill().finally(remove),
    };
  } catch (error) {
    remove();
    throw error;
  }
}

/** Starts a PgBouncer in transaction mode, which gives each transaction the next of its connections to `server`. */
export async function startPgBouncer(server: { port: number }, settings: Settings = {}) {
  const { directory, remove } = newDirectory('pgbouncer');
  const file = join(directory, 'pgbouncer.ini');
  const { port, started } = await onFreePort((listen_port) => {
    const pooling = { pool_mode: 'transaction', default_pool_size: 4, server_round_robin: 1, auth_type: 'any' };
    const all = { listen_addr: '127.0.0.1', listen_port, unix_socket_dir: '', ...pooling, ...settings };
    const lines = Object.entries(all).map(([name, value]) => `${name} = ${value}`);
    const database = `postgres = host=127.0.0.1 port=${server.port} user=postgres`;
    writeFileSync(file, ['[databases]', database, '[pgbouncer]', ...lines, ''].join('\n'));
    return startProcess(locate('pgbouncer') ?? 'pgbouncer', [file], {
      cwd: directory,
      env,
      ...user,
      ready: /process up/,
    });
  });
  return { port, url: `postgres://postgres@127.0.0.1:${port}/postgres`, stop: () => started.stop().then(remove) };
}
