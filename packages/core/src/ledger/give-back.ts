import type { Values, Write } from '../store/store.js';
import { type Owner, readEntry, writeOf } from './records.js';
import { isUsedBy, withoutUse } from './tally.js';

/**
 * The writes that free whichever of `keys` the owner still holds, so that doing it twice changes nothing.
 * The next attempt at these records is numbered `generation`.
 */
export function giveBack(
  keys: readonly string[],
  values: Values,
  owner: Owner,
  generation: number,
  keepMs: number,
): Write[] {
  return keys.flatMap((key) => {
    const entry = readEntry(values, key);
    if (entry?.type === 'tally') return isUsedBy(entry, owner) ? writeOf(key, withoutUse(entry, owner), keepMs) : [];
    if (entry?.owner !== owner || entry.type === 'free') return [];
    // An answer that was given stays the answer to its key.
    if (entry.type === 'attempt' && typeof entry.answer === 'object') return [];
    const kept = entry.type === 'head' && { mandates: entry.mandates, retry: entry.retry };
    return writeOf(key, { type: 'free', owner, generation, ...kept }, keepMs);
  });
}

/** A claim that has not landed yet expects `key` to be as it was. Changing it makes that claim fail. */
export function fence(key: string, values: Values, owner: Owner, keepMs: number): Write[] {
  const entry = readEntry(values, key);
  if (entry && (entry.type !== 'free' || entry.owner === owner)) return [];
  return [writeOf(key, { type: 'free', owner, generation: entry?.generation ?? 0 }, keepMs)];
}
