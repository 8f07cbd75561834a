import { isObject, isRefusalCode, type JsonObject } from '@ztrv/core/internal';

/** What the agent knows of a purchase. `unknown` means that it may have been paid. */
export type Outcome = 'paid' | 'refused' | 'unknown';

/** Reads the handler's own answer. `json` is undefined where the body is not JSON, or was too large to be stored. */
export type Judge = (status: number, json: unknown) => Outcome;

/** An answer that has arrived whole. */
export interface Reply {
  status: number;
  statusText: string;
  headers: Headers;
  body: ArrayBuffer;
}

/** What one reply proves. */
export interface Reading {
  outcome: Outcome;
  /** It speaks for every try so far, not only for this one. */
  isConclusive?: boolean;
  shouldRetry?: boolean;
  /** The verifier's refusal code. */
  code?: string;
}

/** The gateway's word that its backend saw nothing. Its other failures leave the outcome unknown. */
const NEVER_FORWARDED = 'upstream_unreachable';
/** Refusals that may be gone a moment later. */
const PASSING = ['store_unavailable', 'keys_unavailable', 'profile_unreachable', NEVER_FORWARDED];
/** Redirects that a server gives before it does anything. After the others, it may have charged. */
const MOVED = [301, 307, 308];
/** UCP reports a decline, or a challenge, as a checkout in one of these states. */
const UNPAID = ['incomplete', 'ready_for_complete', 'requires_escalation', 'canceled'];

const isFailure = (status: number) => status >= 500 || status === 408;

export async function replyOf(response: Response): Promise<Reply> {
  const { status, statusText, headers } = response;
  // A browser shows nothing of a redirect that it did not follow, not even its status.
  if (status < 200 || status > 599) throw new RangeError(`The answer has the status ${status}, which says nothing.`);
  return { status, statusText, headers, body: await response.arrayBuffer() };
}

export function responseOf({ body, ...init }: Reply): Response {
  return new Response(body.byteLength > 0 ? body : null, init);
}

export function readReply({ status, headers, body }: Reply, judge: Judge): Reading {
  const json = parsedOrNothing(body);
  if (headers.get('idempotent-replayed') === 'true') return { ...judged(judge, status, json), isConclusive: true };

  const refusal = status >= 400 ? refusalIn(json) : undefined;
  if (refusal) return readRefusal(refusal, judge);

  // A proxy's error and the handler's look alike. A retry tells them apart, since the handler's comes back as stored.
  if (isFailure(status)) return { outcome: 'unknown', shouldRetry: true };
  if (status === 429) return { outcome: 'refused', shouldRetry: true };

  const reading = judged(judge, status, json);
  return { ...reading, isConclusive: reading.outcome === 'paid' };
}

function readRefusal({ code: given, attempt }: JsonObject, judge: Judge): Reading {
  const code = given as string;
  const first = isObject(attempt) ? attempt : {};
  if (first.outcome === 'completed') {
    // The body is gone, and with it what tells UCP's decline from its success.
    if (first.status === 200 && judge === defaultJudge) return { outcome: 'unknown', code };
    return { ...judged(judge, Number(first.status)), code, isConclusive: true };
  }
  if (code === 'request_in_progress') return { outcome: 'unknown', code, shouldRetry: first.outcome !== 'unknown' };
  return { outcome: 'refused', code, shouldRetry: PASSING.includes(code) };
}

/** A judge that fails, or says anything else, has not said whether the handler charged. */
function judged(judge: Judge, status: number, json?: unknown): { outcome: Outcome; error?: unknown } {
  try {
    const outcome = judge(status, json);
    return { outcome: outcome === 'paid' || outcome === 'refused' ? outcome : 'unknown' };
  } catch (error) {
    return { outcome: 'unknown', error };
  }
}

export const defaultJudge: Judge = (status, json) => {
  if (isFailure(status)) return 'unknown';
  if (status >= 400 || MOVED.includes(status)) return 'refused';
  if (status >= 300 || status === 202) return 'unknown';
  return isObject(json) ? judgeSuccess(json) : 'paid';
};

/** JSON-RPC and UCP answer 200 for a failure too. */
function judgeSuccess(json: JsonObject): Outcome {
  if (json.jsonrpc !== undefined) {
    const result = isObject(json.result) ? (json.result.structuredContent ?? json.result) : undefined;
    return isObject(result) ? judgeCheckout(result) : 'unknown';
  }
  return json.ucp === undefined ? 'paid' : judgeCheckout(json);
}

function judgeCheckout({ status }: JsonObject): Outcome {
  if (status === 'completed') return 'paid';
  return UNPAID.includes(status as string) ? 'refused' : 'unknown';
}

function refusalIn(json: unknown): JsonObject | undefined {
  const members = isObject(json) && isObject(json.error) ? json.error.data : json;
  const isRefusal =
    isObject(members) &&
    typeof members.content === 'string' &&
    (isRefusalCode(members.code) || members.code === NEVER_FORWARDED);
  return isRefusal ? members : undefined;
}

function parsedOrNothing(body: ArrayBuffer): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(body));
  } catch {
    return undefined;
  }
}
