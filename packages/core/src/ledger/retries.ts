import { platform } from '#platform';
import { type Refusal, Refused } from '../model/refusal.js';
import type { Values, Write } from '../model/store.js';
import type { Claim } from './claim.js';
import {
  attemptId,
  type Fingerprint,
  type IdempotencyRecord,
  isTaken,
  type Owner,
  readRecord,
  writeOf,
} from './records.js';
import type { LedgerSettings } from './settings.js';

export interface RetryReply {
  refused: Refused;
  writes: Write[];
}

export const conflict = () =>
  new Refused(
    'idempotency_conflict',
    'This Idempotency-Key was used for a different request. Send that one, or a new key.',
  );

/** Whether an earlier request has the claim's `Idempotency-Key`. */
export function isKeyTaken({ retry }: Claim, values: Values, owner: Owner): boolean {
  return retry !== undefined && isTaken(readRecord(values, retry.key), owner);
}

/**
 * A Cluster commits the head first. One that lists this mandate and this key, while the key has no record, is from a
 * first try that stopped half-way, and that its process will undo if it lives.
 */
export function checkNotHalfClaimed({ retry, headKey, mandates }: Claim, values: Values, owner: Owner): void {
  const head = retry && readRecord(values, headKey);
  if (head?.type !== 'head' || head.owner === owner || head.retry !== retry?.key) return;
  if (!mandates.every(({ key }) => head.mandates.includes(key))) return;
  const attempt = { id: attemptId(headKey, head.generation), outcome: 'running' } as const;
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
  const { key, request } = claim.retry;
  const first = readRecord(values, key);
  if (first?.type !== 'attempt' || first.owner === owner) return undefined;
  const differs = (part: keyof Fingerprint) => first.request[part] !== request[part];
  if (differs('sender') || differs('named') || differs('terms')) return undefined;
  if (!isSameBody(first.request, request)) return { refused: conflict(), writes: [] };

  // A mandate signed afresh is spent by its answer, or it could go on to pay under another key.
  const fresh = differs('mandates') ? claim.mandates : [];
  if (fresh.some((mandate) => isTaken(readRecord(values, mandate.key), first.owner))) return undefined;
  const writes = fresh
    .filter(({ keepMs }) => keepMs > 0)
    .map((mandate) => writeOf(mandate.key, { type: 'spent', owner: first.owner }, mandate.keepMs));
  return { refused: refusalFor(first, claim.now, settings), writes };
}

/** A mandate that failed a check proves little: anyone with an open mandate can name another's checkout id. */
export function hasSameBasis({ retry }: Claim, values: Values): boolean {
  const first = retry && readRecord(values, retry.key);
  return first?.type === 'attempt' && first.request.basis === retry?.request.basis;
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
  if (typeof first.answer !== 'object') {
    const message =
      attempt.outcome === 'running'
        ? 'The first request with this Idempotency-Key has not answered yet. Send it again shortly.'
        : 'The outcome of the first request with this Idempotency-Key is unknown: it may have been charged. Do not ' +
          `pay again. Ask the merchant to settle attempt ${first.id}.`;
    return new Refused('request_in_progress', message, { attempt });
  }

  const { status, headers = [], body } = first.answer;
  if (body === undefined) {
    const message = `The first request completed with status ${status}, and its answer was too large to keep. Look the order up.`;
    return new Refused('mandate_replayed', message, { attempt });
  }
  const answer = { status, headers, body: platform.fromBase64url(body) };
  return new Refused('mandate_replayed', 'This request has been answered. Send its first answer again.', {
    attempt,
    answer,
  });
}
