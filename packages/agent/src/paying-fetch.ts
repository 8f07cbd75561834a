import type { SigningKey } from '@ztrv/core';
import { decodeUtf8, encodeUtf8, is, isJsonType, isObject, isText, sha256, signerOf } from '@ztrv/core/internal';
import { Delivery, type Payment, type Retries, type Route } from './delivery.js';
import { randomText, type Terms } from './issue.js';
import { defaultJudge, type Judge } from './replies.js';
import { type SignOptions, signRequest } from './sign-request.js';

export interface PayingFetchOptions extends Partial<Omit<SignOptions, 'key'>> {
  /** Obtains the mandate, once for each purchase. For a ZTRV mandate: `(terms) => issueMandate({ key, ...terms })`. */
  authorize(terms: Terms): string | Promise<string>;
  /** The agent's own key. It signs each request, and the mandate is bound to it. */
  key?: SigningKey;
  /** Who the agent says it is, where it has no key. */
  agentId?: string;
  /** `body` puts an AP2 mandate at `ap2.checkout_mandate`, as UCP does. Default: `header`. */
  placement?: 'header' | 'body';
  /** Reads the handler's answer, where its status does not say whether it charged. */
  judge?: Judge;
  retries?: Partial<Retries>;
  fetch?: Route['fetch'];
}

export interface PayInit extends Omit<RequestInit, 'redirect'> {
  merchantId: string;
  taskId: string;
  /** A body to send as JSON. */
  json?: unknown;
  /** Your name for the purchase. While its outcome is unknown, a call with the same name resumes it. */
  purchaseId?: string;
  /** Further attributes of the context, for a merchant that hashes more. */
  context?: Terms['context'];
}

/** Rejects only if nothing was sent. */
export type PayingFetch = (url: string | URL, init: PayInit) => Promise<Payment>;

const readRetries = is.shape<Retries>({
  attempts: is.withDefault(10, is.count),
  timeoutMs: is.withDefault(10_000, is.count),
  minDelayMs: is.withDefault(100, is.count),
  maxDelayMs: is.withDefault(5_000, is.count),
});

/** A `fetch` that cannot pay twice: one authorisation and one idempotency key, however many tries it takes. */
export function payingFetch(options: PayingFetchOptions): PayingFetch {
  const { authorize, key, placement, judge = defaultJudge, fetch = (...args) => globalThis.fetch(...args) } = options;
  const signer = key && signerOf(key);
  const agentId = signer?.id ?? options.agentId;
  if (typeof authorize !== 'function') throw new TypeError('"authorize" must be a function that returns a mandate.');
  if (!isText(agentId)) throw new TypeError('Give the agent\'s "key", or else its "agentId".');
  const retries = checkedRetries(options.retries);
  const unresolved = new Map<string, { digest: string; delivery: Promise<Delivery> }>();

  return async (url, { merchantId, taskId, json, purchaseId = randomText(), context, signal, ...init }) => {
    if (!isText(merchantId) || !isText(taskId)) throw new TypeError('A payment needs "merchantId" and "taskId".');
    const draft = new Request(url, {
      method: 'POST',
      ...init,
      ...(json !== undefined && { body: JSON.stringify(json) }),
    });
    const headers = new Headers(draft.headers);
    if (json !== undefined && !isJsonType(headers.get('content-type') ?? ''))
      headers.set('content-type', 'application/json');
    const idempotencyKey = headers.get('idempotency-key') ?? crypto.randomUUID();
    headers.set('idempotency-key', idempotencyKey);
    headers.set('ztrv-agent-id', agentId);
    headers.set('ztrv-task-id', taskId);
    let bytes = new Uint8Array(await draft.arrayBuffer());

    async function prepare(): Promise<Delivery> {
      const { pathname, search } = new URL(draft.url);
      const body = bodyToBind(bytes, headers);
      if (placement === 'body' && !isObject(body)) throw new TypeError('A mandate in the body needs a JSON object.');
      const scope = `${draft.method} ${pathname}${search}`;
      const terms = {
        context: { agentId, merchantId, scope, taskId, ...context },
        body,
        holder: signer?.publicJwk,
        purchaseId,
      };
      const mandate = await authorize(terms);
      if (!isText(mandate)) throw new TypeError('"authorize" returned no mandate.');
      if (placement === 'body') bytes = withMandate(body as { ap2?: object }, mandate);
      else headers.set('ztrv-mandate', mandate);

      const request = async () => {
        const plain = new Request(draft.url, {
          ...init,
          method: draft.method,
          headers,
          body: bytes.length > 0 ? bytes : null,
        });
        return key ? signRequest(plain, { ...options, key }) : plain;
      };
      return new Delivery({ request, fetch, judge, retries, idempotencyKey, onKnown: forget });
    }

    const name = JSON.stringify([merchantId, purchaseId]);
    const digest = JSON.stringify([draft.method, draft.url, taskId, sha256(bytes)]);
    const earlier = unresolved.get(name);
    if (earlier && earlier.digest !== digest) {
      throw new Error('The outcome of this "purchaseId" is still unknown, for another request. Resume that one.');
    }
    const forget = () => unresolved.get(name) === purchase && unresolved.delete(name);
    const purchase = earlier ?? { digest, delivery: prepare() };
    unresolved.set(name, purchase);
    try {
      return await (await purchase.delivery).deliver(signal ?? undefined);
    } catch (error) {
      if (!earlier) forget();
      throw error;
    }
  };
}

function checkedRetries(given: unknown): Retries {
  try {
    return readRetries(given);
  } catch (error) {
    throw new TypeError(`"retries": ${(error as Error).message}.`);
  }
}

/** A JSON body is bound by its value, so that a parser on the way does no harm. */
function bodyToBind(bytes: Uint8Array, headers: Headers): unknown {
  if (headers.has('content-encoding'))
    throw new TypeError('A mandate is bound to the plain body. Send it uncompressed.');
  if (bytes.length === 0 || !isJsonType(headers.get('content-type') ?? '')) return bytes;
  const value: unknown = JSON.parse(decodeUtf8(bytes));
  return typeof value === 'string' ? JSON.stringify(value) : value;
}

function withMandate(body: { ap2?: object }, mandate: string) {
  return encodeUtf8(JSON.stringify({ ...body, ap2: { ...body.ap2, checkout_mandate: mandate } }));
}
