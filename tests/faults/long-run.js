// The run behind the figures in docs/operations.md: npm run faults -- [--seed 1] [--rounds 3] [--requests 100000]
import { parseArgs } from 'node:util';
import { hasRedisServer } from 'harness';
import { runFleet } from './fleet/fleet.js';

/** A request costs a Cluster several scripts, so it takes the smallest share. */
const SHARES = { server: 0.45, sentinel: 0.4, cluster: 0.15 };
const DEFAULTS = { seed: '1', rounds: '3', requests: '100000' };

const options = Object.fromEntries(
  Object.entries(DEFAULTS).map(([name, value]) => [name, { type: 'string', default: value }]),
);
const { values } = parseArgs({ options });
const [seed, rounds, requests] = Object.keys(DEFAULTS).map((name) => {
  if (!/^\d+$/.test(values[name])) throw new Error(`--${name} must be a whole number.`);
  return Number(values[name]);
});
if (!hasRedisServer()) throw new Error('This needs redis-server on PATH.');

const quantile = (times, share) => Math.round(times.toSorted((a, b) => a - b)[Math.ceil(times.length * share) - 1]);

for (const [topology, share] of Object.entries(SHARES)) {
  const load = { requests: requests * share, agents: 12, pauseMs: 0, deadlineMs: 1000 };
  const { recoveries, refusalTimes, ...counts } = await runFleet({ topology, seed, rounds, ...load });
  const slowestRecoveryMs = {};
  for (const { fault, ms } of recoveries) {
    slowestRecoveryMs[fault] = Math.max(slowestRecoveryMs[fault] ?? 0, Math.round(ms));
  }
  const msTo503 = { p99: quantile(refusalTimes, 0.99), slowest: quantile(refusalTimes, 1) };
  console.log({ topology, seed, faults: recoveries.length, ...counts, msTo503, slowestRecoveryMs });

  const wrong = counts.purchasesRunTwice + counts.mandatesRunTwice + counts.paidWithoutOrder;
  if (wrong > 0 || counts.answers.server_error) process.exitCode = 1;
}
