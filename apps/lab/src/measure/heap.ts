import { setImmediate } from 'node:timers/promises';
import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { sum } from './statistics.js';

setFlagsFromString('--expose-gc');
const collect: (options?: { type: 'minor' }) => void = runInNewContext('gc');

/** Empties the young generation. What lives is moved twice on its way out. */
export function collectYoung(): void {
  collect({ type: 'minor' });
  collect({ type: 'minor' });
}

/** What survives a collection, typed arrays included and machine code left out. */
export async function liveBytes(): Promise<number> {
  // A typed array's memory is freed after the collection that finds it dead.
  for (let pass = 0; pass < 2; pass++) {
    await setImmediate();
    collect();
  }
  const data = getHeapSpaceStatistics().filter(({ space_name }) => !space_name.startsWith('code'));
  return sum(data.map(({ space_used_size }) => space_used_size)) + process.memoryUsage().arrayBuffers;
}
