import type { Values, Write } from '../model/store.js';
import { type Owner, readRecord, writeOf } from './records.js';
import { isUsedBy, withoutUse } from './tally.js';

/**
 * The writes that free whichever of `keys` the owner still holds, so that doing it twice changes nothing.
 * The next attempt at these records is numbered `generation`.
 */
export function freeRecords(
  keys: readonly string[],
  values: Values,
  owner: Owner,
  generation: number,
  keepMs: number,
): Write[] {
  return keys.flatMap((key) => {
    const record = readRecord(values, key);
    if (record?.type === 'tally') return isUsedBy(record, owner) ? writeOf(key, withoutUse(record, owner), keepMs) : [];
    if (record?.owner !== owner || record.type === 'free') return [];
    // An answer that was given stays the answer to its key.
    if (record.type === 'attempt' && typeof record.answer === 'object') return [];
    const kept = record.type === 'head' && { mandates: record.mandates, retry: record.retry };
    return writeOf(key, { type: 'free', owner, generation, ...kept }, keepMs);
  });
}

/** A claim that has not landed yet expects `key` to be as it was. Changing it makes that claim fail. */
export function fence(key: string, values: Values, owner: Owner, keepMs: number): Write[] {
  const record = readRecord(values, key);
  if (record && (record.type !== 'free' || record.owner === owner)) return [];
  return [writeOf(key, { type: 'free', owner, generation: record?.generation ?? 0 }, keepMs)];
}
