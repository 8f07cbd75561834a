import type { Amount } from '../model/amount.js';
import type { Answer } from '../model/answer.js';
import type { Snapshot, Store, Values, Write } from '../model/store.js';
import { hasLapsed, headWrites, isUnresolved, keysWithHead } from './head.js';
import { attemptId, parseAttemptId } from './ids.js';
import { digestOf } from './names.js';
import {
  type FreeRecord,
  type HeadRecord,
  type IdempotencyRecord,
  readRecord,
  type StoredAnswer,
  type StoredRecord,
} from './records.js';
import { freeRecords, releaseSteps } from './release.js';
import { type AttemptRecords, headIn, keyRecordIn } from './resolution.js';
import { progressOf } from './retries.js';
import { DEFAULT_IDEMPOTENCY, inMs, type LedgerSettings } from './settings.js';
import { keyWrite, standingOf, storedForm } from './stored-answers.js';
import { afterWrites, apply, read } from './transact.js';

// What can be done to an attempt later, from any process, by its id.

/** What the store knows of an attempt. */
export interface AttemptRecord {
  id: string;
  /** `released` also stands for an attempt that a later one has replaced. */
  state: 'spent' | 'released';
  /**
   * False while it is not known whether the payment was made. `settle` or `release` resolves it. An attempt that ZTRV's
   * first version made without an `Idempotency-Key` counts as resolved, though nothing is known of its answer.
   */
  resolved: boolean;
  /** Of a request that had an `Idempotency-Key`, what its retries are told. An attempt that was settled is `completed`. */
  outcome?: 'running' | 'unknown' | 'completed';
  /** The HTTP status of a completed attempt. */
  status?: number;
  /** Milliseconds since 1970. */
  startedAt?: number;
  /** The merchant that was paid. */
  merchantId?: string;
  /** From `context`, or else from the signed checkout, or else from the request, where nobody has signed it. */
  checkoutId?: string;
  /** From `context`, or else from an AP2 mandate. */
  amount?: Amount;
  /** What the handler gave to `pending()`. */
  note?: string;
  /** Where a later mount gave the handler another id: that one. Look for the charge under it. */
  handlerId?: string;
}

/** `isAnyNamespace` is for an operator's command that was not told one. */
export type OperatorSettings = LedgerSettings & { isAnyNamespace?: boolean };

interface Located {
  headKey: string;
  generation: number;
  head: HeadRecord | FreeRecord;
  /** The head, while it is this attempt's. */
  held: HeadRecord | undefined;
}

async function locate(store: Store, id: string, settings: OperatorSettings): Promise<Located | undefined> {
  const { headKey, generation } = parseAttemptId(id);
  const now = settings.now();
  const head = readRecord((await read(store, [headKey], now)).values, headKey);
  if (head?.type !== 'head' && head?.type !== 'free') return undefined;
  // An earlier release did not record its namespace.
  if (!settings.isAnyNamespace && (head.namespace ?? settings.namespace) !== settings.namespace) return undefined;
  if (head.type === 'head' && head.generation === generation) {
    return hasLapsed(head, now) ? undefined : { headKey, generation, head, held: head };
  }
  return head.generation > generation ? { headKey, generation, head, held: undefined } : undefined;
}

export async function inspect(
  store: Store,
  id: string,
  settings: OperatorSettings,
): Promise<AttemptRecord | undefined> {
  const located = await locate(store, id, settings);
  if (!located) return undefined;
  const ownId = attemptId(located.headKey, located.generation);
  return describe(ownId, located.held, await readKeyRecord(store, located.head.retry, ownId, settings), settings);
}

export async function readKeyRecord(store: Store, key: string | undefined, id: string, { now }: LedgerSettings) {
  const record = key === undefined ? undefined : readRecord((await read(store, [key], now())).values, key);
  return record?.type === 'attempt' && record.id === id ? record : undefined;
}

/** `head` is undefined for an attempt that has been released. */
export function describe(
  id: string,
  head: HeadRecord | undefined,
  keyRecord: IdempotencyRecord | undefined,
  settings: LedgerSettings,
): AttemptRecord {
  const known = {
    outcome: head?.progress === 'settled' ? 'completed' : undefined,
    ...(keyRecord && progressOf(keyRecord, settings.now(), settings)),
    startedAt: head?.at ?? keyRecord?.at,
    merchantId: head?.merchantId,
    checkoutId: head?.checkoutId,
    amount: head?.amount,
    note: head?.note,
    handlerId: head?.handlerId,
  };
  return {
    id,
    state: head ? 'spent' : 'released',
    resolved: !head || isResolved(head, keyRecord),
    ...Object.fromEntries(Object.entries(known).filter(([, value]) => value !== undefined)),
  };
}

/** A final answer is stored before the head hears of it. The head of an earlier release never does. */
function isResolved(head: HeadRecord, keyRecord: IdempotencyRecord | undefined): boolean {
  if (keyRecord && standingOf(keyRecord) === 'final') return true;
  const isFromEarlierRelease = head.keepMs === undefined && head.progress === undefined;
  return isFromEarlierRelease ? !keyRecord : !isUnresolved(head);
}

/** What the receipts of an attempt need. A later attempt at the purchase takes that away. */
export async function receiptTermsOf(store: Store, id: string, settings: OperatorSettings) {
  const { head, held, generation = 0 } = (await locate(store, id, settings)) ?? {};
  const isOwn = held !== undefined || (head?.type === 'free' && head.generation === generation + 1);
  if (!isOwn || !head?.merchantId || !head.references) {
    throw new Error('ztrv: there is no record of an AP2 mandate under that id, so no receipt can refer to one.');
  }
  return { merchantId: head.merchantId, references: head.references, isReleased: !held };
}

export async function release(store: Store, id: string, reuse: boolean, settings: OperatorSettings): Promise<boolean> {
  const located = await locate(store, id, settings);
  if (!located) return false;
  const { headKey, generation, head, held } = located;
  if (isReplaced(head, generation)) return true;

  const others = [...(held?.held ?? []), ...((reuse && head.mandates) || []), ...(head.retry ? [head.retry] : [])];
  const freeing = { owner: head.owner, generation: generation + 1, keepMs: inMs(settings.purchaseRetention) };
  let after: Values = new Map();
  for (const keys of releaseSteps(headKey, others)) {
    const now = settings.now();
    const decide = ({ values }: Snapshot) => {
      const isTooLate = isReplaced(readRecord(values, headKey), generation);
      const writes = isTooLate ? [] : freeRecords(keys, values, { ...freeing, now });
      after = afterWrites(values, writes);
      return writes;
    };
    // Each step reads the head, since only that tells two attempts of one request apart.
    await apply(store, { keys: [...new Set([...keys, headKey])], now, decide });
  }
  // Its own process may have undone the attempt meanwhile. The id is then the next attempt's, and not a released one.
  return isPast(readRecord(after, headKey), generation);
}

function isPast(head: StoredRecord | undefined, generation: number): boolean {
  return (head?.type === 'head' || head?.type === 'free') && head.generation > generation;
}

/** Whether a later attempt has come, whose records are not this id's to free. */
function isReplaced(head: StoredRecord | undefined, generation: number): boolean {
  return isPast(head, head?.type === 'free' ? generation + 1 : generation);
}

export async function settle(store: Store, id: string, answer: Answer, settings: OperatorSettings): Promise<boolean> {
  const { headKey, held } = (await locate(store, id, settings)) ?? {};
  if (headKey === undefined || !held) return false;

  const { idempotency = DEFAULT_IDEMPOTENCY } = settings;
  const stored = storedForm(answer, idempotency);
  const place = { headKey, retryKey: held.retry, owner: held.owner, now: settings.now() };
  let isSettled = false;
  const decide = ({ values }: Snapshot) => {
    const isTooLate = isPast(readRecord(values, headKey), held.generation);
    const writes = isTooLate ? undefined : settleWrites({ ...place, values }, stored, inMs(idempotency.retention));
    isSettled = writes !== undefined;
    return writes ?? [];
  };
  const keys = [...keysWithHead(headKey, held), ...(held.retry ? [held.retry] : [])];
  await apply(store, { keys, now: place.now, decide });
  return isSettled;
}

/** Undefined where the attempt has another outcome. `formerKeepMs` is for the record of an earlier release. */
function settleWrites(found: AttemptRecords, answer: StoredAnswer, formerKeepMs: number): Write[] | undefined {
  const [head, record] = [headIn(found), keyRecordIn(found)];
  const standing = record && standingOf(record);
  const settlement = digestOf([answer]);
  if (!head || standing === 'released') return undefined;
  // A release that stopped half-way has freed the key, and not yet the head. A later request's says nothing.
  const atKey = found.retryKey === undefined ? undefined : readRecord(found.values, found.retryKey);
  if (atKey?.type === 'free' && atKey.owner === found.owner) return undefined;

  if (head.progress === 'settled') return head.settlement === settlement ? [] : undefined;
  const hasFinalAnswer = standing === 'final' || head.progress === 'answered';
  if (hasFinalAnswer && digestOf([record?.answer]) !== settlement) return undefined;
  const settled = record && { ...record, answer, standing: 'final' as const };
  return [
    ...(settled ? [keyWrite(found.retryKey as string, settled, settled.keepMs ? 0 : formerKeepMs)] : []),
    ...headWrites(found.headKey, { ...head, progress: 'settled', settlement }, found.values, found.now, 0),
  ];
}
