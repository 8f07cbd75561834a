import type { Values, Write } from '../model/store.js';
import { countKeepMs, followsRelease } from './ids.js';
import { unresolvedListOf } from './names.js';
import {
  type FreeRecord,
  type HeadRecord,
  type Owner,
  readRecord,
  SAME_LIFE,
  type UseRecord,
  writeOf,
} from './records.js';
import { keyWrite } from './stored-answers.js';
import { withoutListedUse, withoutUse } from './tally.js';

/** Whose records are given back, and what takes their place. */
export interface Release {
  owner: Owner;
  /** That of the next attempt. */
  generation: number;
  keepMs: number;
  now: number;
  /** The handler is still to answer, and its key waits for that. */
  awaitsAnswer?: boolean;
  /** As if the request had never come, so its retries are told nothing. */
  isUndo?: boolean;
}

/** The writes that free whichever of `keys` the owner still holds, so that doing it twice changes nothing. */
export function freeRecords(keys: readonly string[], values: Values, release: Release): Write[] {
  const { owner, generation, keepMs } = release;
  const free: FreeRecord = { type: 'free', owner, generation };
  return keys.flatMap((key) => {
    const record = readRecord(values, key);
    if (record?.type === 'tally') {
      const rest = withoutListedUse(record, owner);
      return rest ? writeOf(key, rest, keepMs) : [];
    }
    if (record?.owner !== owner) return [];

    switch (record.type) {
      case 'spent':
        return writeOf(key, free, keepMs);
      case 'head':
        return freeHead(key, record, free, release);
      case 'use':
        return [...uncount(record, values), writeOf(key, free, keepMs)];
      case 'attempt': {
        // An answer that was given stays the answer to its key.
        const isKept = typeof record.answer === 'object' || (record.answer === undefined && release.awaitsAnswer);
        if (isKept) return record.standing === 'released' ? [] : keyWrite(key, { ...record, standing: 'released' });
        return writeOf(key, { ...free, released: release.isUndo ? undefined : record.request.mandates }, keepMs);
      }
      default:
        return [];
    }
  });
}

/** The head goes last. If a release stops half-way, the attempt is still listed, and its head names what is left. */
export function releaseSteps(headKey: string | undefined, others: readonly string[]): string[][] {
  return [[...others], headKey === undefined ? [] : [headKey]].filter((keys) => keys.length > 0);
}

/** A claim that has not landed yet expects `key` to be as it was. Changing it makes that claim fail. */
export function fence(key: string, values: Values, owner: Owner, keepMs: number): Write[] {
  const record = readRecord(values, key);
  if (record && (record.type !== 'free' || record.owner === owner)) return [];
  return [writeOf(key, { type: 'free', owner, generation: record?.generation ?? 0 }, keepMs)];
}

function freeHead(key: string, head: HeadRecord, free: FreeRecord, { keepMs, now }: Release): Write {
  const { mandates, retry, namespace, merchantId, references, progress } = head;
  const forCount = followsRelease(free.generation) ? countKeepMs(free.generation, now) : 0;
  const write = writeOf(
    key,
    { ...free, mandates, retry, namespace, ...(references && { merchantId, references }) },
    Math.max(keepMs, forCount),
  );
  if (progress && namespace) write.listing = { list: unresolvedListOf(namespace), since: undefined };
  return write;
}

function uncount(use: UseRecord, values: Values): Write[] {
  const tally = readRecord(values, use.tally);
  return tally?.type === 'tally' ? [writeOf(use.tally, withoutUse(tally, use), SAME_LIFE)] : [];
}
