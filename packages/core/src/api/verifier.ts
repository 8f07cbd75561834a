import type { Options } from '../config/options.js';
import { directSubmission } from '../engine/direct-submission.js';
import { createEngine, type Engine } from '../engine/engine.js';
import type { Submission } from '../engine/submission.js';
import { answerOf, fromFetchRequest, recordFetchResponse, toFetchResponse } from '../http/fetch.js';
import { guardRequest } from '../http/guard.js';
import { HttpCall } from '../http/http-call.js';
import { newAttempt } from '../ledger/attempt.js';
import { type AttemptRecord, inspect, release, settle } from '../ledger/operator.js';
import type { Answer } from '../model/answer.js';
import type { Context } from '../model/context.js';
import type { Accepted, Decision, ReleaseOptions } from '../model/decision.js';
import type { Awaitable } from '../support/awaitable.js';

/** Decides on mandates, and looks after their attempts. Each middleware has one, as `verifier`. */
export interface Verifier {
  /** Decides on a request, whatever its method, and leaves its body unread. Never rejects. */
  verify(request: Request): Promise<Decision>;
  /** Decides on a mandate that came without HTTP, or on a checkout and a payment mandate as one. Never rejects. */
  verifyMandate(mandate: string | readonly [checkout: string, payment: string], context?: Context): Promise<Decision>;
  /** Guards a Fetch handler as the adapters do, with stored answers. An unguarded request has no result. */
  handle(request: Request, handler: (result: Accepted | undefined) => Response | Promise<Response>): Promise<Response>;
  /** Says that an attempt charged nothing. False if there is no record of it; rejects if the store is away. */
  release(id: string, options?: ReleaseOptions): Promise<boolean>;
  /** Looks an attempt up. */
  inspect(id: string): Promise<AttemptRecord | undefined>;
  /** Gives an attempt without an answer the one that its retries will get. False if it has another, or no key. */
  settle(id: string, response: Response): Promise<boolean>;
  /** Ends the refusals with `store_reset`. Whatever the store forgot can then be spent again. */
  liftReset(): Promise<void>;
  /** Resolves once the store answers, and rejects if it does not. */
  ready(): Promise<void>;
  /** Closes the store, with the last verifier that uses it. */
  close(): Promise<void>;
}

/**
 * Makes a verifier for use without a framework. It throws on a bad option, and does no network I/O.
 *
 * @example
 * ```ts
 * const verifier = createVerifier({ merchantId: 'shop', keys: 'issuers.json', store: redisStore({ url }) });
 * const response = await verifier.handle(request, (result) => Response.json({ paid: result?.id }));
 * ```
 */
export function createVerifier(options: Options = {}): Verifier {
  return verifierOf(createEngine(options));
}

export function verifierOf(engine: Engine): Verifier {
  const { settings, store } = engine;
  const decide = (find: () => Awaitable<Submission>) =>
    engine.decide(find, newAttempt()).then(({ decision }) => decision);

  return {
    verify: (request) => decide(() => new HttpCall(fromFetchRequest(request), settings).submission()),
    verifyMandate: (mandate, context) => decide(() => directSubmission(mandate, context, settings)),

    async handle(request, handler) {
      const verdict = await guardRequest(engine, fromFetchRequest(request), newAttempt());
      if (verdict.action === 'stop') return toFetchResponse(verdict.answer as Answer);
      const { result, recorder } = verdict;
      try {
        const response = await handler(result);
        return recorder ? await recordFetchResponse(response, recorder) : response;
      } catch (error) {
        await recorder?.abandon();
        throw error;
      }
    },

    release: (id, options) => release(store, id, options?.reuse === true, settings),
    inspect: (id) => inspect(store, id, settings),
    settle: async (id, response) => settle(store, id, await answerOf(response), settings),
    liftReset: async () => store.liftReset?.(),
    ready: async () => store.ready?.(),
    close: engine.close,
  };
}
