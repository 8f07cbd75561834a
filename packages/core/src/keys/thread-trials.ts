const TRIAL_MS = 100;
const REST_MS = 1000;
/** A check costs more on another thread, so the process must get this many cores for its rate to rise at all. */
const BREAK_EVEN_CORES = 1.15;

/**
 * Says whether other threads raise the rate just now. They do not where one core keeps up, nor where the other cores
 * are taken, and either way the process then uses no more than one. So they are always on trial, and rest after a
 * trial in which it did not. Both clocks give milliseconds: of the wall, and of the CPU on all threads.
 */
export function threadTrials(wallClock: () => number, cpuClock: () => number): () => boolean {
  let trial: { startedAt: number; cpuMs: number } | undefined;
  let restsUntil = 0;

  return () => {
    const now = wallClock();
    if (now < restsUntil) return false;
    const elapsed = now - (trial?.startedAt ?? 0);
    if (trial && elapsed < TRIAL_MS) return true;

    const cpuMs = cpuClock();
    // A trial that the load did not outlast says nothing.
    const hasFailed = trial && elapsed < 2 * TRIAL_MS && cpuMs - trial.cpuMs < BREAK_EVEN_CORES * elapsed;
    trial = hasFailed ? undefined : { startedAt: now, cpuMs };
    if (hasFailed) restsUntil = now + REST_MS;
    return !hasFailed;
  };
}
