import { platform } from '#platform';
import type { Answer } from '../model/answer.js';
import type { WaitUntil } from './attempt.js';
import type { StoredAnswer } from './records.js';
import type { Idempotency } from './settings.js';

/** Where an adapter hands in the handler's answer, for retries. None of its calls rejects. */
export interface Recorder {
  /** The largest body that is stored. */
  readonly maxBytes: number;
  /** Takes an answer without a body for one that was too large. */
  save(answer: Answer | Pick<Answer, 'status'>): Promise<unknown>;
  /** No answer will come, so retries need not wait for one. */
  abandon(): Promise<unknown>;
  /** Keeps the request alive while the rest of an answer is read. */
  readonly waitUntil?: WaitUntil | undefined;
}

/** A recorder that stores nothing, where what was sent is not the whole of it. */
export function abandoningWhen(isPartial: (answer: Answer) => boolean, recorder: Recorder): Recorder {
  return {
    ...recorder,
    save: (answer) => ('body' in answer && isPartial(answer) ? recorder.abandon() : recorder.save(answer)),
  };
}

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
  'date',
  'idempotent-replayed',
]);

export function storedForm(answer: Answer | Pick<Answer, 'status'>, { maxAnswerBytes }: Idempotency): StoredAnswer {
  if (!('body' in answer) || answer.body.length > maxAnswerBytes) return { status: answer.status };
  const headers = answer.headers.filter(([name]) => !UNSAFE_HEADERS.has(name));
  return { status: answer.status, headers, body: platform.toBase64url(answer.body) };
}
