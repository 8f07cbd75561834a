import { isObject, isRefusalCode, type JsonObject } from '@ztrv/core/internal';

export type Outcome = 'paid' | 'refused' | 'unknown';

/** What one reply proves. */
export interface Reading {
  outcome: Outcome;
  /** It speaks for every try so far, not only for this one. */
  isConclusive?: boolean;
  shouldRetry?: boolean;
  /** The verifier's refusal code. */
  code?: string;
}

/** Reads the handler's own answer. */
export type Judge = (status: number, json: unknown) => Outcome;

/** Refusals that may be gone a moment later. */
const PASSING = ['store_unavailable', 'keys_unavailable', 'request_in_progress', 'profile_unreachable'];
/** Redirects that a server gives before it does anything. After the others, it may have charged. */
const MOVED = [301, 307, 308];

export const defaultJudge: Judge = (status, json) => {
  if (status >= 500 || status === 408) return 'unknown';
  if (status >= 300) return status >= 400 || MOVED.includes(status) ? 'refused' : 'unknown';
  // UCP reports a decline, or a challenge, as a checkout that is not completed.
  if (!isObject(json) || json.ucp === undefined || json.status === 'completed')
    return status === 202 ? 'unknown' : 'paid';
  return ['incomplete', 'ready_for_complete', 'requires_escalation', 'canceled'].includes(json.status as string)
    ? 'refused'
    : 'unknown';
};

export function readReply({ status, headers }: Response, text: string, judge: Judge): Reading {
  const json = parsedOrNothing(text);
  if (headers.get('idempotent-replayed') === 'true') return { outcome: judge(status, json), isConclusive: true };

  const refusal = status >= 400 ? refusalIn(json) : undefined;
  if (refusal) return readRefusal(refusal, judge);

  const outcome = judge(status, json);
  // A proxy's error and the handler's look alike. A retry tells them apart, since the handler's comes back as stored.
  return { outcome, isConclusive: outcome === 'paid', shouldRetry: status >= 500 || status === 408 || status === 429 };
}

function readRefusal({ code: given, attempt }: JsonObject, judge: Judge): Reading {
  const code = given as string;
  if (!isObject(attempt)) return { outcome: 'refused', code, shouldRetry: PASSING.includes(code) };
  if (attempt.outcome === 'completed')
    return { outcome: judge(Number(attempt.status), undefined), code, isConclusive: true };
  return { outcome: 'unknown', code, shouldRetry: attempt.outcome === 'running' };
}

function refusalIn(json: unknown): JsonObject | undefined {
  const members = isObject(json) && isObject(json.error) ? json.error.data : json;
  const isRefusal = isObject(members) && typeof members.content === 'string' && isRefusalCode(members.code);
  return isRefusal ? members : undefined;
}

function parsedOrNothing(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
