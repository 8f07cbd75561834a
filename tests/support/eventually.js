import { setTimeout as sleep } from 'node:timers/promises';

/** Repeats `check` until it neither throws nor returns false. The limit is only there to end a test that is stuck. */
export async function eventually(check, limitMs = 30_000) {
  const until = performance.now() + limitMs;
  for (;;) {
    try {
      const result = await check();
      if (result === false) throw new Error(`This never came true: ${check}`);
      return result;
    } catch (error) {
      if (performance.now() > until) throw error;
      await sleep(25);
    }
  }
}
