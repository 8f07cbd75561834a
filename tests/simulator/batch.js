import { run } from './run.js';

/** More failures than this say no more, and take long to read. */
const MOST_FAILURES = 5;

/**
 * Runs each of `runs` seeds, from `seed` on and `stride` apart. It resolves to plain data, which can cross processes:
 * how many ran, how often each kind of event happened, and each failure with its seed and a short history.
 */
export async function runBatch(product, { seed, runs, stride = 1 }, onRun) {
  const batch = { runs: 0, counts: {}, failures: [], cpuMs: 0 };
  // Every refusal is an error, and its stack costs more than the rest of it. `--history` has the stack of a crash.
  if (!onRun) Error.stackTraceLimit = 0;
  const cpuBefore = process.cpuUsage();
  for (let next = seed; batch.runs < runs && batch.failures.length < MOST_FAILURES; next += stride) {
    const { history, failure, plan } = await run(product, next);
    batch.runs++;
    history.addCountsTo(batch.counts);
    if (failure) {
      const { rule, message, order } = failure;
      batch.failures.push({ seed: next, rule, message, history: history.short(order) });
    }
    onRun?.(next, plan, history);
  }
  const { user, system } = process.cpuUsage(cpuBefore);
  return { ...batch, cpuMs: (user + system) / 1000 };
}

export function merged(batches) {
  const counts = {};
  for (const [kind, count] of batches.flatMap((batch) => Object.entries(batch.counts))) {
    counts[kind] = (counts[kind] ?? 0) + count;
  }
  const sum = (member) => batches.reduce((total, batch) => total + batch[member], 0);
  const failures = batches.flatMap((batch) => batch.failures).sort((one, other) => one.seed - other.seed);
  return { runs: sum('runs'), cpuMs: sum('cpuMs'), counts, failures };
}
