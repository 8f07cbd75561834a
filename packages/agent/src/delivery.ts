import type { Result } from './payment.js';
import type { Authorized, Purchase } from './purchase.js';
import { type Judge, type Reading, type Reply, readReply, replyOf } from './replies.js';
import { pause, withDeadline } from './waiting.js';

/**
 * How often, and how patiently, each call of `pay` or `resume` sends a purchase. A try is repeated after a time-out, a
 * broken connection, a 5xx, 408, 429 or 499 that the guard did not send or mark, `request_in_progress`, an outage of
 * the merchant's store, keys or backend, and a stream that shows no outcome.
 */
export interface Retries {
  /** Default: 10. */
  attempts: number;
  /** For each try, its answer's body included. Default: 10,000. */
  timeoutMs: number;
  /** The first pause, which doubles. Default: 100. */
  minDelayMs: number;
  /** The longest pause, also where `Retry-After` asks for more. Default: 5,000. */
  maxDelayMs: number;
}

/** How requests are sent, and their answers read. */
export interface HttpClient {
  fetch(request: Request, init: RequestInit): Promise<Response>;
  judge: Judge | undefined;
  retries: Retries;
}

interface Try extends Reading {
  reply?: Reply;
}

/** Authorises one purchase, once, and sends it until its outcome is known. Its callers must take turns. */
export class Delivery {
  readonly #purchase: Purchase;
  readonly #client: HttpClient;

  #authorized: Authorized | undefined;
  #attempts = 0;
  #last: Try | undefined;
  /** Some try may have paid, and no answer has said since whether it did. */
  #isInDoubt: boolean;
  /** The same, as it was before the last try. */
  #wasInDoubt = false;

  /** `from` is for a purchase that has its mandate already. */
  constructor(purchase: Purchase, client: HttpClient, from?: { authorized: Authorized; mayHaveBeenSent: boolean }) {
    this.#purchase = purchase;
    this.#client = client;
    this.#authorized = from?.authorized;
    this.#isInDoubt = from?.mayHaveBeenSent ?? false;
  }

  get isInDoubt(): boolean {
    return this.#isInDoubt;
  }

  /** Rejects only if nothing can have been sent. */
  async deliver(signal: AbortSignal | undefined): Promise<Result> {
    if (this.#last && !this.#isInDoubt) return this.#resultAfter(this.#last);

    const { retries } = this.#client;
    for (let tries = 1; ; tries++) {
      const last = this.#note(await this.#try(signal));
      if (!last.shouldRetry || tries >= retries.attempts) return this.#resultAfter(last);
      await pause(delayAfter(tries, last.reply, retries), signal);
      if (signal?.aborted) return this.#resultAfter(last);
    }
  }

  /** Adds a try to what is known, and returns what it means after those before it. */
  #note(latest: Try): Try {
    const before = this.#last;
    const isRepeat =
      latest.isRefusalIfRepeated && before?.isRefusalIfRepeated && latest.reply?.status === before.reply?.status;
    if (!isRepeat) this.#wasInDoubt = this.#isInDoubt;
    const last: Try = isRepeat ? { ...latest, outcome: 'refused', shouldRetry: false } : latest;
    // A refusal speaks only for its own try. An earlier one that got no answer may have paid.
    this.#isInDoubt = last.outcome === 'unknown' || (this.#wasInDoubt && !last.isConclusive);
    this.#last = last;
    return last;
  }

  async #try(signal: AbortSignal | undefined): Promise<Try> {
    let request: Request;
    try {
      request = await this.#prepare(signal);
    } catch (error) {
      if (this.#attempts === 0 && !this.#isInDoubt) throw error;
      return { outcome: 'refused', error };
    }

    const { fetch, judge, retries } = this.#client;
    const send = async (stop: AbortSignal) => replyOf(await fetch(request, { redirect: 'manual', signal: stop }));
    this.#attempts++;
    try {
      const reply = await withDeadline(retries.timeoutMs, signal, send);
      return { reply, ...readReply(reply, { judge, isJsonRpcCall: this.#purchase.isJsonRpcCall }) };
    } catch (error) {
      return { outcome: 'unknown', shouldRetry: true, error };
    }
  }

  async #prepare(signal: AbortSignal | undefined): Promise<Request> {
    signal?.throwIfAborted();
    this.#authorized ??= await this.#purchase.authorize();
    const request = await this.#purchase.requestFor(this.#authorized);
    // A user's approval, or a KMS, can take a while.
    signal?.throwIfAborted();
    return request;
  }

  #resultAfter({ outcome, reply, code, error }: Try): Result {
    return {
      outcome: this.#isInDoubt ? 'unknown' : outcome,
      reply,
      code,
      error,
      attempts: this.#attempts,
      idempotencyKey: this.#authorized?.headers['idempotency-key'] ?? '',
    };
  }
}

function delayAfter(tries: number, reply: Reply | undefined, { minDelayMs, maxDelayMs }: Retries): number {
  const asked = 1000 * Number(reply?.headers.get('retry-after')) || 0;
  // Jitter comes after the cap, or agents that an outage has driven to the cap would all return together.
  const backOff = Math.min(minDelayMs * 2 ** (tries - 1), maxDelayMs) * (0.5 + Math.random() / 2);
  return Math.max(Math.min(asked, maxDelayMs), backOff);
}
