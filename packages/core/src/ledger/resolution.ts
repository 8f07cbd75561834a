import type { Values, Write } from '../model/store.js';
import { headWrites } from './head.js';
import {
  type HeadRecord,
  type IdempotencyRecord,
  type Owner,
  readRecord,
  SAME_LIFE,
  type Standing,
  type StoredAnswer,
  writeOf,
} from './records.js';
import { isInconclusive, keyWrite } from './stored-answers.js';

// How an attempt comes into doubt, and out of it. Where both change, the key's record is written before the head: if a
// Cluster applies only the first, the attempt is still listed.
//
// The head holds the attempt's state. The key's record repeats what a retry must be told, so that a retry reads no more.
//
//   The attempt           The head's progress   The key's answer         The key's standing   Listed
//   runs, or has died     unanswered            none                     none                 yes
//   is in doubt           pending               none, lost or given      provisional          yes
//   has a final answer    answered              the handler's            final                no
//   was settled           settled               the operator's           final                no
//   was released          (the head is free)    given, or the key free   released             no

/** An attempt's records, as a transaction finds them. */
export interface AttemptRecords {
  headKey: string;
  retryKey: string | undefined;
  owner: Owner;
  values: Values;
  now: number;
}

export function headIn({ headKey, owner, values }: AttemptRecords): HeadRecord | undefined {
  const head = readRecord(values, headKey);
  return head?.type === 'head' && head.owner === owner ? head : undefined;
}

export function keyRecordIn({ retryKey, owner, values }: AttemptRecords): IdempotencyRecord | undefined {
  const record = retryKey === undefined ? undefined : readRecord(values, retryKey);
  return record?.type === 'attempt' && record.owner === owner ? record : undefined;
}

/** Whether the attempt was released before it had an answer, as its retries are told. */
export function isKeyReleased({ retryKey, owner, values }: AttemptRecords): boolean {
  const record = retryKey === undefined ? undefined : readRecord(values, retryKey);
  return record?.type === 'free' && record.owner === owner && record.released !== undefined;
}

/** Stores the handler's answer, unless the key has one, or has passed to a later attempt. `claimed` is what the claim wrote. */
export function storeAnswer(
  { values, owner }: AttemptRecords,
  retryKey: string,
  claimed: Values,
  answer: StoredAnswer | 'lost',
  known: 'provisional' | 'released' | undefined,
  unresolvedMs: number,
): Write[] {
  const current = readRecord(values, retryKey);
  if (current && (current.type === 'tally' || current.owner !== owner)) return [];
  const record = current?.type === 'attempt' ? current : undefined;
  if (typeof record?.answer === 'object') return [];

  const isFreed = current?.type === 'free';
  if (answer === 'lost' && !record && (isFreed || known === 'released')) return [];
  const standing = known === 'released' ? known : (record?.standing ?? ownStanding(answer, isFreed, known));
  const own = values.get(retryKey) === claimed.get(retryKey) ? current : readRecord(claimed, retryKey);
  const answered = Object.assign({}, own as IdempotencyRecord, { answer, standing });
  return [keyWrite(retryKey, answered, standing === 'provisional' ? unresolvedMs : 0)];
}

function ownStanding(answer: StoredAnswer | 'lost', isFreed: boolean, known: 'provisional' | undefined): Standing {
  if (answer === 'lost') return 'provisional';
  if (!known && !isInconclusive(answer.status)) return 'final';
  // An operator's release has ended this doubt. Nothing would end it again, since the attempt is off the list.
  return isFreed ? 'released' : 'provisional';
}

/** The handler's answer was final. */
export function markAnswered(found: AttemptRecords): Write[] {
  const head = headIn(found);
  if (head?.progress !== 'unanswered' && head?.progress !== 'covered') return [];
  return headWrites(found.headKey, { ...head, progress: 'answered' }, found.values, found.now, 0);
}

export function markPending(
  found: AttemptRecords,
  head: HeadRecord,
  note: string | undefined,
  unresolvedMs: number,
): Write[] {
  const { headKey, retryKey, values, now } = found;
  if (head.progress === 'settled' || head.progress === 'covered') return [];
  const record = keyRecordIn(found);
  // A release that has only the head left to free would not come back to the key.
  const isInDoubt = record && record.standing !== 'released';
  return [
    ...(isInDoubt ? [keyWrite(retryKey as string, { ...record, standing: 'provisional' }, unresolvedMs)] : []),
    ...headWrites(headKey, { ...head, progress: 'pending', note: note ?? head.note }, values, now, unresolvedMs),
  ];
}

/**
 * A later mount has given the handler another id, so nobody could find a charge under this one. Where the head at
 * `coveringKey` can stand for both, this one leaves the list, and is freed with that one.
 */
export function markHandedOver(
  found: AttemptRecords,
  handlerId: string,
  coveringKey: string | undefined,
  unresolvedMs: number,
): Write[] {
  const { headKey, values, now } = found;
  const head = headIn(found);
  if (head?.progress !== 'unanswered') return [];
  const covering = coveringKey === undefined ? undefined : headIn({ ...found, headKey: coveringKey });
  if (!covering) return headWrites(headKey, { ...head, handlerId }, values, now, unresolvedMs);

  const held = [...new Set([...covering.held, headKey, ...head.held])].filter((key) => key !== coveringKey);
  return [
    writeOf(coveringKey as string, { ...covering, held }, SAME_LIFE),
    ...headWrites(headKey, { ...head, handlerId, progress: 'covered' }, values, now, unresolvedMs),
  ];
}
