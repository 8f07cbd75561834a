// The run behind the figures in docs/internals/testing.md:
// npm run faults -- [--seed 1] [--rounds 2] [--requests 5000] [topology…]
import { parseArgs } from 'node:util';
import { hasPostgres, hasRedisServer } from 'harness';
import { runFleet } from './fleet/fleet.js';
import { TOPOLOGIES } from './fleet/topologies.js';

const DEFAULTS = { seed: '1', rounds: '2', requests: '5000' };
const CASES_SHOWN = 5;

const quantile = (times, share) => Math.round(times.toSorted((a, b) => a - b)[Math.ceil(times.length * share) - 1]);

function readArguments() {
  const options = Object.fromEntries(
    Object.entries(DEFAULTS).map(([name, value]) => [name, { type: 'string', default: value }]),
  );
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [seed, rounds, requests] = Object.keys(DEFAULTS).map((name) => {
    if (!/^\d+$/.test(values[name])) throw new Error(`--${name} must be a whole number.`);
    return Number(values[name]);
  });

  const known = Object.keys(TOPOLOGIES);
  const names = positionals.length > 0 ? positionals : known;
  if (!names.every((name) => known.includes(name))) throw new Error(`The topologies are ${known.join(', ')}.`);
  if (names.includes('postgres') && !hasPostgres()) throw new Error('Install PostgreSQL, or name other topologies.');
  if (names.some((name) => ['redis', 'sentinel', 'cluster'].includes(name)) && !hasRedisServer()) {
    throw new Error('Put redis-server on PATH, or name other topologies.');
  }
  return { names, seed, rounds, requests };
}

const { names, ...size } = readArguments();
for (const name of names) {
  const run = { ...size, topology: TOPOLOGIES[name], agents: 16, pauseMs: 0, deadlineMs: 1000 };
  const startedAt = performance.now();
  const { wrong, recoveries, refusalTimes, ...counts } = await runFleet(run);
  const slowestRecoveryMs = {};
  for (const { fault, ms } of recoveries) {
    slowestRecoveryMs[fault] = Math.max(slowestRecoveryMs[fault] ?? 0, Math.round(ms));
  }
  const msTo503 = refusalTimes.length > 0 && { p99: quantile(refusalTimes, 0.99), slowest: quantile(refusalTimes, 1) };
  const seconds = Math.round((performance.now() - startedAt) / 1000);
  console.log({
    topology: name,
    seed: size.seed,
    seconds,
    faults: recoveries.length,
    ...counts,
    msTo503,
    slowestRecoveryMs,
  });

  for (const [check, cases] of Object.entries(wrong)) {
    console.error(`WRONG on ${name}: ${cases.length} ${check}, such as ${JSON.stringify(cases.slice(0, CASES_SHOWN))}`);
  }
  if (Object.keys(wrong).length > 0 || counts.answers.server_error) process.exitCode = 1;
}
