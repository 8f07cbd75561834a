// One topology's part of the long run, in a process of its own, which takes its records with it when it ends.
import { runFleet } from './fleet/fleet.js';
import { TOPOLOGIES } from './fleet/topologies.js';

const CASES_SHOWN = 5;
/** To list a Cluster takes a script for each of 512 buckets. More often, that would be most of its work. */
const RECONCILE_EVERY_MS = 1000;

const quantile = (times, share) => Math.round(times.toSorted((a, b) => a - b)[Math.ceil(times.length * share) - 1]);

// Exiting ends the servers and merchants too, which a signal alone would not.
for (const event of ['disconnect', 'SIGINT', 'SIGTERM']) process.once(event, () => process.exit(1));

const { name, ...size } = JSON.parse(process.argv[2]);
const onProgress = (progress) => process.send({ progress });
const run = {
  ...size,
  topology: TOPOLOGIES[name],
  agents: 16,
  pauseMs: 0,
  deadlineMs: 1000,
  reconcileEveryMs: RECONCILE_EVERY_MS,
  onProgress,
};
const { wrong, recoveries, refusalTimes, ...counts } = await runFleet(run);

const slowestRecoveryMs = {};
for (const { fault, ms } of recoveries) {
  slowestRecoveryMs[fault] = Math.max(slowestRecoveryMs[fault] ?? 0, Math.round(ms));
}
const figures = {
  topology: name,
  seed: size.seed,
  seconds: Math.round(process.uptime()),
  faults: recoveries.length,
  ...counts,
  msTo503: refusalTimes.length > 0 && { p99: quantile(refusalTimes, 0.99), slowest: quantile(refusalTimes, 1) },
  slowestRecoveryMs,
  agentsPeakMegabytes: Math.round(process.resourceUsage().maxRSS / 1024),
};
const failures = Object.entries(wrong).map(([check, cases]) => [
  check,
  { count: cases.length, such: cases.slice(0, CASES_SHOWN) },
]);
process.send({ result: { figures, wrong: Object.fromEntries(failures) } }, () => process.exit());
