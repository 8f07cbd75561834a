export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** A timer that does not keep the process alive, on runtimes where that can be asked. */
export function backgroundTimer(callback: () => void, ms: number): ReturnType<typeof setTimeout> {
  const timer = setTimeout(callback, ms);
  timer.unref?.();
  return timer;
}

/**
 * Stops waiting for `work` after `ms`, and rejects with what `late` returns. The work itself goes on.
 *
 * @example
 * ```ts
 * const rows = await withDeadline(1000, database.query(text), () => new Error('The database did not answer in time.'));
 * ```
 */
export function withDeadline<Result>(ms: number, work: Promise<Result>, late: () => Error): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(late()), Math.max(ms, 0));
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
