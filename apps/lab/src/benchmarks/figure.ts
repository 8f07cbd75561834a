/** One row of the benchmarks' table. */
export interface Figure {
  what: string;
  /** What was measured, and what it is held against, with their units. */
  measured: string;
  value: number;
  /** A figure without one is shown for comparison. */
  target?: Target | undefined;
}

export type Target = { atLeast: number } | { atMost: number };

export function isMet(value: number, target: Target): boolean {
  return 'atLeast' in target ? value >= target.atLeast : value <= target.atMost;
}
