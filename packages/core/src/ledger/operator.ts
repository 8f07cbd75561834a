import type { Answer } from '../model/answer.js';
import type { Snapshot, Store } from '../model/store.js';
import { type FreeRecord, type HeadRecord, parseAttemptId, readRecord, writeOf } from './records.js';
import { freeRecords } from './release.js';
import { progressOf } from './retries.js';
import type { LedgerSettings } from './settings.js';
import { storedForm } from './stored-answers.js';
import { apply, read } from './transact.js';

// What can be done to an attempt later, from any process, by its id.

/** What the store knows of an attempt. */
export interface AttemptRecord {
  id: string;
  /** `released` also stands for an attempt that a later one has replaced. */
  state: 'spent' | 'released';
  /** The rest is known only of a request that had an `Idempotency-Key`. */
  outcome?: 'running' | 'unknown' | 'completed';
  /** The HTTP status of a completed attempt. */
  status?: number;
  /** Milliseconds since 1970. */
  startedAt?: number;
}

interface Located {
  headKey: string;
  generation: number;
  head: HeadRecord | FreeRecord;
  isHeld: boolean;
}

async function locate(store: Store, id: string, { now }: LedgerSettings): Promise<Located | undefined> {
  const { headKey, generation } = parseAttemptId(id);
  const head = readRecord((await read(store, [headKey], now())).values, headKey);
  if (head?.type !== 'head' && head?.type !== 'free') return undefined;
  const isHeld = head.type === 'head' && head.generation === generation;
  return isHeld || head.generation > generation ? { headKey, generation, head, isHeld } : undefined;
}

export async function inspect(store: Store, id: string, settings: LedgerSettings): Promise<AttemptRecord | undefined> {
  const located = await locate(store, id, settings);
  if (!located) return undefined;
  const found = { id: id.trim(), state: located.isHeld ? 'spent' : 'released' } as const;

  const { retry } = located.head;
  const attempt = retry ? readRecord((await read(store, [retry], settings.now())).values, retry) : undefined;
  if (attempt?.type !== 'attempt' || attempt.id !== found.id) return found;
  return { ...found, ...progressOf(attempt, settings.now(), settings), startedAt: attempt.at };
}

export async function release(store: Store, id: string, reuse: boolean, settings: LedgerSettings): Promise<boolean> {
  const located = await locate(store, id, settings);
  if (!located) return false;
  const { headKey, generation, head, isHeld } = located;
  // A later attempt's records are not this id's to free.
  if (!isHeld && (head.type === 'head' || head.generation > generation + 1)) return true;

  const held = [...(head.type === 'head' ? head.held : []), ...((reuse && head.mandates) || [])];
  // The head goes last. If the release stops half-way, on a Cluster, the head still lists what is left to free.
  for (const keys of [[...held, ...(head.retry ? [head.retry] : [])], [headKey]]) {
    const keepMs = Math.ceil(settings.purchaseRetention * 1000);
    const decide = ({ values }: Snapshot) => freeRecords(keys, values, head.owner, generation + 1, keepMs);
    if (keys.length > 0) await apply(store, { keys, now: settings.now(), decide });
  }
  return true;
}

export async function settle(store: Store, id: string, answer: Answer, settings: LedgerSettings): Promise<boolean> {
  const { idempotency } = settings;
  if (!idempotency) throw new Error('ztrv: "idempotency" is off, so there are no answers to settle.');
  const key = (await locate(store, id, settings))?.head.retry;
  if (key === undefined) return false;

  const stored = storedForm(answer, idempotency);
  let isSettled = false;
  const decide = ({ values }: Snapshot) => {
    const attempt = readRecord(values, key);
    const isFound = attempt?.type === 'attempt' && attempt.id === id.trim();
    const isOpen = isFound && typeof attempt.answer !== 'object';
    isSettled = isOpen || (isFound && JSON.stringify(attempt.answer) === JSON.stringify(stored));
    return isOpen ? [writeOf(key, { ...attempt, answer: stored }, Math.ceil(idempotency.retention * 1000))] : [];
  };
  await apply(store, { keys: [key], now: settings.now(), decide });
  return isSettled;
}
