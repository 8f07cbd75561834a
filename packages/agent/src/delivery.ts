import { type Judge, type Outcome, type Reading, readReply } from './replies.js';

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

export interface Payment {
  /** After `unknown`, do not pay again by other means: call `resume`, or ask the merchant. */
  outcome: Outcome;
  /** The last answer, if there was one. */
  response: Response | undefined;
  /** The verifier's refusal code, if that was the last answer. */
  code: string | undefined;
  /** Why the last try got no answer. */
  error: unknown;
  attempts: number;
  idempotencyKey: string;
  /** Asks again, with the same mandate and key. A known outcome is returned as it is. */
  resume(signal?: AbortSignal): Promise<Payment>;
}

export interface Route {
  /** The same request each time, signed afresh. */
  request(): Promise<Request>;
  fetch: (request: Request, init: RequestInit) => Promise<Response>;
  judge: Judge;
  retries: Retries;
  idempotencyKey: string;
  /** Called when the outcome is no longer unknown. */
  onKnown(): void;
}

interface Try extends Reading {
  response?: Response;
  error?: unknown;
}

/** Sends one authorised request until its outcome is known, or the tries run out. */
export class Delivery {
  readonly #route: Route;
  #attempts = 0;
  #isInDoubt = false;
  #latest: Promise<Payment> | undefined;

  constructor(route: Route) {
    this.#route = route;
  }

  /** Rounds take turns, so that each knows of the doubts of those before it. */
  deliver(signal?: AbortSignal): Promise<Payment> {
    const round = () => this.#round(signal);
    this.#latest =
      this.#latest?.then((payment) => (payment.outcome === 'unknown' ? round() : payment), round) ?? round();
    return this.#latest;
  }

  async #round(signal: AbortSignal | undefined): Promise<Payment> {
    const { retries, idempotencyKey, onKnown } = this.#route;
    let last: Try;
    for (let tries = 1; ; tries++) {
      last = await this.#try(signal);
      this.#isInDoubt ||= last.outcome === 'unknown';
      if (!last.shouldRetry || tries >= retries.attempts) break;
      const asked = 1000 * Number(last.response?.headers.get('retry-after')) || 0;
      const backOff = retries.minDelayMs * 2 ** (tries - 1) * (0.5 + Math.random() / 2);
      await pause(Math.min(Math.max(asked, backOff), retries.maxDelayMs), signal);
      if (signal?.aborted) break;
    }

    // A refusal speaks only for its own try. An earlier one that got no answer may have paid.
    const outcome = this.#isInDoubt && !last.isConclusive ? 'unknown' : last.outcome;
    if (outcome !== 'unknown') onKnown();
    const { response, code, error } = last;
    return {
      outcome,
      response,
      code,
      error,
      attempts: this.#attempts,
      idempotencyKey,
      resume: (next) => this.deliver(next),
    };
  }

  async #try(signal: AbortSignal | undefined): Promise<Try> {
    const { request, fetch, judge, retries } = this.#route;
    let unsent: Request;
    try {
      signal?.throwIfAborted();
      unsent = await request();
    } catch (error) {
      if (this.#attempts > 0) return { outcome: 'refused', error };
      throw error;
    }

    const stop = new AbortController();
    const abort = () => stop.abort(signal?.reason);
    const timer = setTimeout(
      () => stop.abort(new DOMException('No answer came in time.', 'TimeoutError')),
      retries.timeoutMs,
    );
    signal?.addEventListener('abort', abort);
    this.#attempts++;
    try {
      // A redirect that was followed would hand the mandate to wherever it points.
      const response = await fetch(unsent, { redirect: 'manual', signal: stop.signal });
      return { ...readReply(response, await response.clone().text(), judge), response };
    } catch (error) {
      return { outcome: 'unknown', shouldRetry: true, error };
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    }
  }
}

function pause(ms: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve) => {
    const end = () => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, signal?.aborted ? 0 : ms);
    signal?.addEventListener('abort', end);
  });
}
