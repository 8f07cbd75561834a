import type { Purchase } from './purchase.js';
import { type Judge, type Outcome, type Reading, type Reply, readReply, replyOf, responseOf } from './replies.js';
import { pause, withDeadline } from './waiting.js';

/** How often, and how patiently, a purchase is sent again. */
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

/** How far a purchase has come. */
export interface Payment {
  /** After `unknown`, do not pay again by other means: call `resume`, or ask the merchant. */
  outcome: Outcome;
  /** The answer to the last try, if it got one. */
  response: Response | undefined;
  /** The verifier's refusal code, if that was the last answer. */
  code: string | undefined;
  /** Why the last try got no answer. */
  error: unknown;
  attempts: number;
  idempotencyKey: string;
  /** Asks again, with the same mandate and key. A known outcome is returned as it is. */
  resume(signal?: AbortSignal): Promise<Payment>;
  /** For an unknown outcome that the merchant has cleared up: the next call with its `purchaseId` is authorised anew. */
  forget(): void;
}

/** How requests are sent, and their answers read. */
export interface HttpClient {
  fetch(request: Request, init: RequestInit): Promise<Response>;
  judge: Judge;
  retries: Retries;
}

interface Try extends Reading {
  reply?: Reply;
  error?: unknown;
}

/** Authorises one purchase, once, and sends it until its outcome is known. */
export class Delivery {
  readonly purchase: Purchase;
  readonly #client: HttpClient;
  #onSettled: (() => void) | undefined;

  #nextRequest: (() => Promise<Request>) | undefined;
  #attempts = 0;
  #last: Try | undefined;
  /** Some try may have paid, and no answer has said since whether it did. */
  #isInDoubt = false;
  #callers = 0;
  #queue: Promise<unknown> = Promise.resolve();

  /** `onSettled` is called once, when no caller is waiting, and nothing is in doubt or the doubt is forgotten. */
  constructor(purchase: Purchase, client: HttpClient, onSettled?: () => void) {
    this.purchase = purchase;
    this.#client = client;
    this.#onSettled = onSettled;
  }

  /** Callers take turns, so that each knows of the doubts of those before it. */
  async deliver(signal?: AbortSignal): Promise<Payment> {
    this.#callers++;
    const turn = this.#queue.then(() => this.#takeTurn(signal));
    this.#queue = turn.catch(() => {});
    try {
      return await turn;
    } finally {
      this.#callers--;
      if (!this.#isInDoubt) this.#forget();
    }
  }

  #forget(): void {
    if (this.#callers > 0) return;
    this.#onSettled?.();
    this.#onSettled = undefined;
  }

  async #takeTurn(signal: AbortSignal | undefined): Promise<Payment> {
    if (this.#last && !this.#isInDoubt) return this.#paymentAfter(this.#last);

    const { retries } = this.#client;
    for (let tries = 1; ; tries++) {
      const last = await this.#try(signal);
      this.#last = last;
      // A refusal speaks only for its own try. An earlier one that got no answer may have paid.
      this.#isInDoubt = last.outcome === 'unknown' || (this.#isInDoubt && !last.isConclusive);
      if (!last.shouldRetry || tries >= retries.attempts) return this.#paymentAfter(last);
      await pause(delayAfter(tries, last.reply, retries), signal);
      if (signal?.aborted) return this.#paymentAfter(last);
    }
  }

  async #try(signal: AbortSignal | undefined): Promise<Try> {
    let request: Request;
    try {
      request = await this.#prepare(signal);
    } catch (error) {
      if (this.#attempts === 0) throw error;
      return { outcome: 'refused', error };
    }

    const { fetch, judge, retries } = this.#client;
    const send = async (stop: AbortSignal) => replyOf(await fetch(request, { redirect: 'manual', signal: stop }));
    this.#attempts++;
    try {
      const reply = await withDeadline(retries.timeoutMs, signal, send);
      return { reply, ...readReply(reply, judge) };
    } catch (error) {
      return { outcome: 'unknown', shouldRetry: true, error };
    }
  }

  async #prepare(signal: AbortSignal | undefined): Promise<Request> {
    signal?.throwIfAborted();
    this.#nextRequest ??= await this.purchase.authorize();
    const request = await this.#nextRequest();
    // A user's approval, or a KMS, can take a while.
    signal?.throwIfAborted();
    return request;
  }

  #paymentAfter({ outcome, reply, code, error }: Try): Payment {
    return {
      outcome: this.#isInDoubt ? 'unknown' : outcome,
      response: reply && responseOf(reply),
      code,
      error,
      attempts: this.#attempts,
      idempotencyKey: this.purchase.idempotencyKey,
      resume: (signal) => this.deliver(signal),
      forget: () => this.#forget(),
    };
  }
}

function delayAfter(tries: number, reply: Reply | undefined, { minDelayMs, maxDelayMs }: Retries): number {
  const asked = 1000 * Number(reply?.headers.get('retry-after')) || 0;
  // Jitter comes after the cap, or agents that an outage has driven to the cap would all return together.
  const backOff = Math.min(minDelayMs * 2 ** (tries - 1), maxDelayMs) * (0.5 + Math.random() / 2);
  return Math.max(Math.min(asked, maxDelayMs), backOff);
}
