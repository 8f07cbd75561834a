import { platform } from '#platform';
import { type Answer, headerIn, OUTCOME_HEADER } from '../model/answer.js';
import type { Write } from '../model/store.js';
import { type IdempotencyRecord, SAME_LIFE, type Standing, type StoredAnswer, writeOf } from './records.js';
import type { Idempotency } from './settings.js';

const UNSAFE_HEADERS = new Set([
  // They belong to one client's session.
  'set-cookie',
  'set-cookie2',
  'mcp-session-id',
  'authentication-info',
  // They belong to one connection, or to one encoding of the body.
  'connection',
  'keep-alive',
  'proxy-authenticate',
  'proxy-connection',
  'te',
  'trailer',
  'transfer-encoding',
  'upgrade',
  'content-length',
  // They are worked out for each answer.
  'idempotent-replayed',
  OUTCOME_HEADER,
]);

export function storedForm(answer: Answer | Pick<Answer, 'status'>, { maxAnswerBytes }: Idempotency): StoredAnswer {
  if (!('body' in answer) || answer.body.length > maxAnswerBytes) return { status: answer.status };
  // A signature may cover the date.
  const keepsDate = headerIn(answer.headers, 'signature') !== undefined;
  const headers = answer.headers.filter(([name]) => !UNSAFE_HEADERS.has(name) && (keepsDate || name !== 'date'));
  return { status: answer.status, headers, body: platform.toBase64url(answer.body) };
}

/** Not an answer: a server or a proxy gives it when it has stopped waiting for a handler, which may run on. */
export const CLIENT_CLOSED_REQUEST = 499;

/** Whether a status leaves it open if the payment was made. */
export const isInconclusive = (status: number) => status >= CLIENT_CLOSED_REQUEST || status === 202;

/** An earlier release did not say, so there the status does. Undefined while nothing is known. */
export function standingOf({ standing, answer }: IdempotencyRecord): Standing | undefined {
  if (standing || typeof answer !== 'object') return standing;
  return isInconclusive(answer.status) ? 'provisional' : 'final';
}

/** Writes the record of a key. Its life is cut back to its own, unless it must last `atLeastMs`. */
export function keyWrite(key: string, record: IdempotencyRecord, atLeastMs = 0): Write {
  const write = writeOf(key, record, Math.max(record.keepMs ?? SAME_LIFE, atLeastMs));
  // An earlier release did not say how long its record must last.
  write.isExact = record.keepMs !== undefined && atLeastMs === 0;
  return write;
}
