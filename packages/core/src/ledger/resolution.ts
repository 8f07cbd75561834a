import type { Values, Write } from '../model/store.js';
import { headWrites } from './head.js';
import { type HeadRecord, type IdempotencyRecord, type Owner, readRecord, type StoredAnswer } from './records.js';
import { isInconclusive, keyWrite } from './stored-answers.js';

// How an attempt comes into doubt, and out of it. Where both change, the key's record is written before the head: if a
// Cluster applies only the first, the attempt is still listed.

/** An attempt's records, as a transaction finds them. */
export interface Found {
  headKey: string;
  retryKey: string | undefined;
  owner: Owner;
  values: Values;
  now: number;
}

export function headIn({ headKey, owner, values }: Found): HeadRecord | undefined {
  const head = readRecord(values, headKey);
  return head?.type === 'head' && head.owner === owner ? head : undefined;
}

export function keyRecordIn({ retryKey, owner, values }: Found): IdempotencyRecord | undefined {
  const record = retryKey === undefined ? undefined : readRecord(values, retryKey);
  return record?.type === 'attempt' && record.owner === owner ? record : undefined;
}

/** Stores the handler's answer, unless the key has one, or has passed to a later attempt. */
export function storeAnswer(
  found: Found & { retryKey: string },
  claimed: IdempotencyRecord,
  answer: StoredAnswer | 'lost',
  known: 'provisional' | 'released' | undefined,
  doubtMs: number,
): Write[] {
  const current = readRecord(found.values, found.retryKey);
  if (current && (current.type === 'tally' || current.owner !== found.owner)) return [];
  const record = keyRecordIn(found);
  if (typeof record?.answer === 'object') return [];

  const isFinal = answer !== 'lost' && !isInconclusive(answer.status);
  // After an operator's release, an answer that looks final must speak for itself: the handler may have charged.
  const wasReleased = known === 'released' || record?.standing === 'released' || (current?.type === 'free' && !isFinal);
  if (wasReleased && answer === 'lost' && !record) return [];
  const standing = wasReleased ? 'released' : (record?.standing ?? known ?? (isFinal ? 'final' : 'provisional'));
  return [keyWrite(found.retryKey, { ...claimed, answer, standing }, standing === 'provisional' ? doubtMs : 0)];
}

/** The handler's answer was final. */
export function markAnswered(found: Found): Write[] {
  const head = headIn(found);
  if (head?.progress !== 'unanswered') return [];
  return headWrites(found.headKey, { ...head, progress: 'answered' }, found.values, found.now, 0);
}

export function markPending(found: Found, head: HeadRecord, note: string | undefined, doubtMs: number): Write[] {
  const { headKey, retryKey, values, now } = found;
  if (head.progress === 'settled') return [];
  const record = keyRecordIn(found);
  return [
    ...(record ? [keyWrite(retryKey as string, { ...record, standing: 'provisional' }, doubtMs)] : []),
    ...headWrites(headKey, { ...head, progress: 'pending', note: note ?? head.note }, values, now, doubtMs),
  ];
}
