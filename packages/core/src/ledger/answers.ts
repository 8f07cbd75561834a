import { platform } from '#platform';
import type { Answer } from '../answer.js';
import type { Idempotency } from '../config/options.js';
import type { StoredAnswer } from './records.js';

/** Where an adapter hands in the handler's answer, for retries. None of its calls rejects. */
export interface Recorder {
  readonly maxBytes: number;
  /** Takes an answer without a body for one that was too large. */
  save(answer: Answer | Pick<Answer, 'status'>): Promise<unknown>;
  /** No answer will come, so retries need not wait for one. */
  lose(): Promise<unknown>;
}

/** A recorder that stores nothing, and says that the answer is lost, where what was sent is not the whole of it. */
export function losingWhen(isPartial: (answer: Answer) => boolean, recorder: Recorder): Recorder {
  return {
    ...recorder,
    save: (answer) => ('body' in answer && isPartial(answer) ? recorder.lose() : recorder.save(answer)),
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
