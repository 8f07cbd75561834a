// The run behind the figures in docs/internals/testing.md: npm run faults -- [--seed 1] [--rounds 3] [--requests 100000]
import { parseArgs } from 'node:util';
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import { hasRedisServer } from 'harness';
import { runFleet } from './fleet/fleet.js';

/** A request costs a Cluster several scripts, so it takes the smallest share. */
const SHARES = { server: 0.45, sentinel: 0.4, cluster: 0.15 };
const DEFAULTS = { seed: '1', rounds: '3', requests: '100000' };

const quantile = (times, share) => Math.round(times.toSorted((a, b) => a - b)[Math.ceil(times.length * share) - 1]);

function startAll() {
  const options = Object.fromEntries(
    Object.entries(DEFAULTS).map(([name, value]) => [name, { type: 'string', default: value }]),
  );
  const { values } = parseArgs({ options });
  const [seed, rounds, requests] = Object.keys(DEFAULTS).map((name) => {
    if (!/^\d+$/.test(values[name])) throw new Error(`--${name} must be a whole number.`);
    return Number(values[name]);
  });
  if (!hasRedisServer()) throw new Error('This needs redis-server on PATH.');

  for (const [topology, share] of Object.entries(SHARES)) {
    const run = { topology, seed, rounds, requests: requests * share };
    new Worker(new URL(import.meta.url), { workerData: run }).on('error', console.error).on('exit', (code) => {
      process.exitCode ||= code;
    });
  }
}

async function runOne(run) {
  const { topology, seed } = run;
  const { recoveries, refusalTimes, ...counts } = await runFleet({ ...run, agents: 16, pauseMs: 0, deadlineMs: 1000 });
  const slowestRecoveryMs = {};
  for (const { fault, ms } of recoveries) {
    slowestRecoveryMs[fault] = Math.max(slowestRecoveryMs[fault] ?? 0, Math.round(ms));
  }
  const msTo503 = { p99: quantile(refusalTimes, 0.99), slowest: quantile(refusalTimes, 1) };
  console.log({ topology, seed, faults: recoveries.length, ...counts, msTo503, slowestRecoveryMs });

  const wrong = counts.purchasesRunTwice + counts.mandatesRunTwice + counts.paidWithoutOrder;
  if (wrong > 0 || counts.answers.server_error) process.exitCode = 1;
}

if (isMainThread) startAll();
else await runOne(workerData);
