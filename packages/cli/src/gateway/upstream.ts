import type { IncomingHttpHeaders } from 'node:http';
import { Readable } from 'node:stream';
import { type Dispatcher, Pool } from 'undici';

export interface Outgoing {
  method: string;
  target: string;
  headers: IncomingHttpHeaders;
  body: Uint8Array | Readable | null;
}

export interface Reply {
  status: number;
  headers: IncomingHttpHeaders;
  body: Readable;
}

/** Only `upstream_unreachable` is certain that the backend saw nothing. */
export interface Failure {
  failure: 'upstream_unreachable' | 'upstream_failed' | 'upstream_timeout';
  cause: unknown;
}

/** Less than any common server keeps an idle connection. One that closes as a payment is sent has no known outcome. */
const IDLE_MS = 1000;

/** The backend. A request is written to it at most once. */
export class Upstream {
  readonly #pool: Pool;

  constructor(origin: string, timeoutMs: number) {
    this.#pool = new Pool(origin, {
      connectTimeout: Math.min(timeoutMs, 10_000),
      headersTimeout: timeoutMs,
      bodyTimeout: timeoutMs,
      keepAliveTimeout: IDLE_MS,
      keepAliveMaxTimeout: IDLE_MS,
      allowH2: false,
    });
  }

  /** Resolves with the head of the answer. It never rejects. */
  send({ method, target, headers, body }: Outgoing): Promise<Reply | Failure> {
    // A backend that answers without reading a body would take it for the next request, which nothing has guarded.
    const reset = body instanceof Readable || Boolean(body?.length);
    const request = { method, path: target, headers, body, reset, idempotent: false } as Dispatcher.DispatchOptions;
    let isSent = false;
    let answer: Readable | undefined;

    // undici's plainer calls do not say whether a request that failed had been written.
    return new Promise((resolve) => {
      this.#pool.dispatch(request, {
        onRequestStart(controller) {
          if (isSent) controller.abort(new Error('The connection closed, and a request is never sent twice.'));
          isSent = true;
        },
        onResponseStart(controller, status, replied) {
          if (status < 200) return;
          // These have no body, and undici fails one that states a length all the same, as a 304 may.
          if (status === 204 || status === 304) return resolve({ status, headers: replied, body: Readable.from([]) });
          answer = new Readable({
            read: () => controller.resume(),
            destroy(error, done) {
              controller.abort(error ?? new Error('The answer is not wanted.'));
              done(error);
            },
          });
          // Its reader may come later, and hears of the error then.
          resolve({ status, headers: replied, body: answer.on('error', () => {}) });
        },
        onResponseData(controller, chunk) {
          if (answer && !answer.push(chunk)) controller.pause();
        },
        onResponseEnd: () => void answer?.push(null),
        onResponseError(_, cause) {
          answer?.destroy(cause);
          resolve(isSent ? failureOf(cause) : { failure: 'upstream_unreachable', cause });
        },
      });
    });
  }

  /** Fails whatever is still under way. */
  destroy(): Promise<void> {
    return this.#pool.destroy();
  }
}

export function failureOf(cause: unknown): Failure {
  const isLate = /^UND_ERR_(HEADERS|BODY)_TIMEOUT$/.test(Object(cause).code);
  return { failure: isLate ? 'upstream_timeout' : 'upstream_failed', cause };
}
