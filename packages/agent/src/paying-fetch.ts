import type { SigningKey } from '@ztrv/core';
import { is, isText, signerOf } from '@ztrv/core/internal';
import { Delivery, type HttpClient, type Payment, type Retries } from './delivery.js';
import type { Terms } from './issue.js';
import { type Buyer, draftPurchase, type PayInit, type Purchase } from './purchase.js';
import { defaultJudge, type Judge } from './replies.js';
import { requestSigner, type SignOptions } from './sign-request.js';

/** The options of {@link payingFetch}. */
export interface PayingFetchOptions extends Omit<SignOptions, 'key'> {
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
  /** Sends each try. Default: the global `fetch`. */
  fetch?: HttpClient['fetch'];
}

/** Rejects only if this call sent nothing. */
export type PayingFetch = (url: string | URL, init: PayInit) => Promise<Payment>;

/**
 * A `fetch` that cannot pay twice: one authorisation and one idempotency key, however many tries it takes.
 *
 * @example
 * ```ts
 * const pay = payingFetch({ key: agent.privateKey, authorize: (terms) => issueMandate({ key: userKey, ...terms }) });
 * let payment = await pay(url, { merchantId: 'shop', taskId: 'task-1', json: { sku: 'tea' } });
 * if (payment.outcome === 'unknown') payment = await payment.resume();
 * ```
 */
export function payingFetch(options: PayingFetchOptions): PayingFetch {
  const buyer = buyerOf(options);
  const client = httpClientOf(options);
  /** The purchases that are under way or in doubt, by the caller's name for them. */
  const unsettled = new Map<string, Delivery>();

  function deliveryOf(purchase: Purchase): Delivery {
    const { name } = purchase;
    if (name === undefined) return new Delivery(purchase, client);

    const delivery = unsettled.get(name) ?? new Delivery(purchase, client, () => unsettled.delete(name));
    if (delivery.purchase.fingerprint !== purchase.fingerprint) {
      throw new Error('The outcome of this "purchaseId" is still unknown, for another request. Resume that one.');
    }
    unsettled.set(name, delivery);
    return delivery;
  }

  return async (url, init) => {
    const purchase = await draftPurchase(url, init, buyer);
    return deliveryOf(purchase).deliver(init.signal ?? undefined);
  };
}

/** Checks everything now, so that no user is asked to approve a request that cannot be sent. */
function buyerOf(options: PayingFetchOptions): Buyer {
  const { key, profile, webBotAuth } = options;
  const signer = key && signerOf(key);
  const agentId = signer ? signer.id : options.agentId;
  if (!isText(agentId)) throw new TypeError('Give the agent\'s "key", or else its "agentId".');
  if (!key && (profile || webBotAuth)) throw new TypeError('"profile" and "webBotAuth" need the agent\'s "key".');

  return {
    agentId,
    holder: signer?.publicJwk,
    authorize: checked('authorize', options.authorize, is.callback<Buyer['authorize']>),
    placement: checked('placement', options.placement ?? 'header', is.oneOf('header', 'body')),
    sign: key ? requestSigner({ ...options, key }) : async (request) => request,
  };
}

function httpClientOf({ fetch, judge, retries }: PayingFetchOptions): HttpClient {
  // Looked up at each try, since test doubles and tracing replace the global.
  const globalFetch: HttpClient['fetch'] = (request, init) => globalThis.fetch(request, init);
  return {
    fetch: checked('fetch', fetch ?? globalFetch, is.callback<HttpClient['fetch']>),
    judge: checked('judge', judge ?? defaultJudge, is.callback<Judge>),
    retries: checked('retries', retries, readRetries),
  };
}

const readRetries = is.shape<Retries>({
  attempts: is.withDefault(10, is.count),
  timeoutMs: is.withDefault(10_000, milliseconds),
  minDelayMs: is.withDefault(100, milliseconds),
  maxDelayMs: is.withDefault(5_000, milliseconds),
});

/** A timer that is set for longer than this fires at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

function milliseconds(value: unknown): number {
  return Math.min(is.count(value), LONGEST_TIMER_MS);
}

function checked<Value>(option: string, value: unknown, read: is.Reader<Value>): Value {
  try {
    return read(value);
  } catch (error) {
    throw new TypeError(`"${option}": ${(error as Error).message}.`);
  }
}
