import type { Call } from '../links/link.js';

const TURN = 32;

/** Visits a Cluster's 512 witnesses a few at a time. All at once, a slow machine could never meet the deadline. */
export async function inTurns<Result>(
  keys: readonly string[],
  deadlineMs: number,
  visit: (key: string, call: Call) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (let start = 0; start < keys.length; start += TURN) {
    const call = { until: performance.now() + deadlineMs };
    results.push(...(await Promise.all(keys.slice(start, start + TURN).map((key) => visit(key, call)))));
  }
  return results;
}
