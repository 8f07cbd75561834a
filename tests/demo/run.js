import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

const MAIN = fileURLToPath(new URL('../../apps/demo/dist/main.js', import.meta.url));

/** What `npm start` runs after the build, in a process group of its own, as in a terminal. */
export function runDemo({ flags = [], env } = {}) {
  const child = spawn(process.execPath, [MAIN, ...flags], { env: { ...process.env, ...env }, detached: true });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      output += text;
    });
  }
  const isRunning = () => child.exitCode === null && child.signalCode === null;
  return {
    child,
    output: () => output,
    ended: once(child, 'close').then(([code]) => ({ code, output })),
    pressCtrlC: () => isRunning() && process.kill(-child.pid, 'SIGINT'),
  };
}

/** The demo finds no redis-server with this. */
export const WITHOUT_REDIS_SERVER = { PATH: fileURLToPath(new URL('.', import.meta.url)) };
