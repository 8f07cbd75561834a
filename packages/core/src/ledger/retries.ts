import { platform } from '#platform';
import { type Refusal, Refused } from '../model/refusal.js';
import type { Values, Write } from '../model/store.js';
import type { Claim } from './claim.js';
import { attemptId } from './ids.js';
import {
  type Fingerprint,
  type HeadRecord,
  type IdempotencyRecord,
  isTaken,
  type Owner,
  readRecord,
  type StoredRecord,
} from './records.js';
import { inMs, type LedgerSettings } from './settings.js';
import { standingOf } from './stored-answers.js';

export interface RetryReply {
  refused: Refused;
  writes: Write[];
}

export const conflict = () =>
  new Refused(
    'idempotency_conflict',
    'This Idempotency-Key was used for a different request. Send that one, or a new key.',
  );

/** The record of the claim's `Idempotency-Key`, which an earlier release may have written in its own place. */
function keyRecordOf({ retry }: Claim, values: Values): StoredRecord | undefined {
  if (!retry) return undefined;
  const record = readRecord(values, retry.key);
  const former = isTaken(record) ? undefined : readRecord(values, retry.formerKey);
  return former?.type === 'attempt' && former.request.sender === retry.request.sender ? former : record;
}

/** Whether an earlier request has the claim's `Idempotency-Key`. */
export function isKeyTaken(claim: Claim, values: Values, owner: Owner): boolean {
  return isTaken(keyRecordOf(claim, values), owner);
}

/** Issuers change their keys. A mandate that names the very purchase, under the very key, is a retry whoever signed it. */
function repeatsPurchase({ head, retry }: Claim, values: Values): HeadRecord | undefined {
  const record = retry && readRecord(values, head.key);
  return record?.type === 'head' && record.keyOfPurchase === retry?.formerKey ? record : undefined;
}

/** For such a retry: the claim with the first attempt's record of the key, which has not been read yet. */
export function underFirstKey(claim: Claim, values: Values): Claim | undefined {
  const key = repeatsPurchase(claim, values)?.retry;
  return claim.retry && key && key !== claim.retry.key ? { ...claim, retry: { ...claim.retry, key } } : undefined;
}

/** A retry of a request that was released before it had an answer is refused, and can be told that nothing was paid. */
export function asReleased(refused: Refused, claim: Claim, values: Values): Refused {
  const record = keyRecordOf(claim, values);
  if (record?.type !== 'free' || record.released !== claim.retry?.request.mandates) return refused;
  const hasPaidSince = [claim.head, ...claim.mandates].some(({ key }) =>
    isTaken(readRecord(values, key), record.owner),
  );
  const { code, message } = refused.refusal;
  return hasPaidSince || code === 'store_reset' ? refused : new Refused(code, message, { outcome: 'released' });
}

/**
 * A Cluster commits the head first. One that lists this mandate and this key, while the key has no record, is from a
 * first try that stopped half-way, and that its process will undo if it lives.
 */
export function checkNotHalfClaimed(claim: Claim, values: Values, owner: Owner): void {
  const { retry, mandates } = claim;
  const head = retry && readRecord(values, claim.head.key);
  if (head?.type !== 'head' || head.owner === owner || ![retry?.key, retry?.formerKey].includes(head.retry)) return;
  if (!mandates.every(({ key }) => head.mandates.includes(key))) return;
  const attempt = { id: attemptId(claim.head.key, head.generation), outcome: 'running' } as const;
  throw new Refused('request_in_progress', 'The first try is not fully recorded yet. Send it again shortly.', {
    attempt,
  });
}

/** What a retry is told of its first attempt. Undefined for anyone but the same sender, on the same terms. */
export function replyToRetry(
  claim: Claim,
  values: Values,
  owner: Owner,
  settings: LedgerSettings,
): RetryReply | undefined {
  if (!claim.retry) return undefined;
  const { request } = claim.retry;
  const first = keyRecordOf(claim, values);
  if (first?.type !== 'attempt' || first.owner === owner) return undefined;
  const differs = (part: keyof Fingerprint) => first.request[part] !== request[part];
  if (differs('sender') || differs('named') || differs('terms')) return undefined;
  const hasOtherOrigin = first.request.origin !== undefined && differs('origin');
  if (hasOtherOrigin && repeatsPurchase(claim, values)?.owner !== first.owner) return undefined;
  if (!isSameBody(first.request, request)) return { refused: conflict(), writes: [] };

  // A mandate signed afresh is spent by its answer, or it could go on to pay under another key.
  const fresh = differs('mandates') ? claim.mandates : [];
  if (fresh.some((mandate) => isTaken(readRecord(values, mandate.key), first.owner))) return undefined;
  // So is the new purchase id of one that was issued again, while the first attempt may have charged.
  const atLeastMs = standingOf(first) === 'final' ? 0 : inMs(settings.unresolvedRetention);
  const renamed = (first.standing === 'released' ? [] : claim.purchases)
    .filter(({ key }) => !values.has(key))
    .map(({ key, keepMs }) => ({ key, keepMs: Math.max(keepMs, atLeastMs) }));
  const writes = fresh
    .concat(fresh.length > 0 ? renamed : [])
    .filter(({ keepMs }) => keepMs > 0)
    .map(({ key, keepMs }) => ({ key, keepMs, value: first.owner }));
  return { refused: refusalFor(first, claim.now, settings), writes };
}

/** A mandate that failed a check proves little: anyone with an open mandate can name another's checkout id. */
export function hasSameBasis(claim: Claim, values: Values): boolean {
  const first = keyRecordOf(claim, values);
  return first?.type === 'attempt' && first.request.basis === claim.retry?.request.basis;
}

/** A node behind a body parser has no bytes to compare, so every node records the JSON's digest too. */
function isSameBody(first: Fingerprint, retry: Fingerprint): boolean {
  if (first.bytes !== undefined && retry.bytes !== undefined) return first.bytes === retry.bytes;
  return first.json !== undefined && first.json === retry.json;
}

export function progressOf({ id, at, answer }: IdempotencyRecord, now: number, { idempotency }: LedgerSettings) {
  const isRunning = answer === undefined && now - at < (idempotency?.runningFor ?? 0) * 1000;
  const progress: NonNullable<Refusal['attempt']> =
    typeof answer === 'object'
      ? { id, outcome: 'completed', status: answer.status }
      : { id, outcome: isRunning ? 'running' : 'unknown' };
  return progress;
}

function refusalFor(first: IdempotencyRecord, now: number, settings: LedgerSettings): Refused {
  const attempt = progressOf(first, now, settings);
  const told: Pick<Refusal, 'attempt' | 'outcome'> = { attempt };
  if (first.standing === 'released') told.outcome = 'released';
  else if (first.standing === 'provisional' || attempt.outcome === 'unknown') told.outcome = 'pending';
  if (typeof first.answer !== 'object') return new Refused('request_in_progress', whyNoAnswer(told), told);

  const { status, headers = [], body } = first.answer;
  if (body === undefined) {
    const message = `The first request completed with status ${status}, and its answer was too large to keep. Look the order up.`;
    return new Refused('mandate_replayed', message, told);
  }
  const answer = { status, headers, body: platform.fromBase64url(body) };
  return new Refused('mandate_replayed', 'This request has been answered. Send its first answer again.', {
    ...told,
    answer,
  });
}

function whyNoAnswer({ attempt, outcome }: Pick<Refusal, 'attempt' | 'outcome'>): string {
  const first = 'first request with this Idempotency-Key';
  if (attempt?.outcome === 'running') return `The ${first} has not answered yet. Send it again shortly.`;
  if (outcome === 'released') return `The ${first} charged nothing, and gave no answer. Pay under a new key.`;
  return `The outcome of the ${first} is unknown: it may have been charged. Do not pay again. Ask the merchant to settle attempt ${attempt?.id}.`;
}
