import type { Answer } from './answer.js';
import type { Options } from './config/options.js';
import type { Context } from './context.js';
import type { Accepted, Decision, ReleaseOptions } from './decision.js';
import { directSubmission } from './direct.js';
import { createEngine, type Engine } from './engine.js';
import { answerOf, incomingOf, recordResponse, responseOf } from './http/fetch.js';
import { guard } from './http/guard.js';
import { HttpCall } from './http/http-call.js';
import { type AttemptRecord, inspect, release, settle } from './ledger/operator.js';
import { newVisit } from './ledger/visit.js';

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
  close(): Promise<void>;
}

export function createVerifier(options: Options = {}): Verifier {
  return verifierOf(createEngine(options));
}

export function verifierOf(engine: Engine): Verifier {
  const { settings, store } = engine;
  const decide = async (find: Parameters<Engine['decide']>[0]) => (await engine.decide(find, newVisit())).decision;

  return {
    verify: (request) => decide(() => new HttpCall(incomingOf(request), settings).submission()),
    verifyMandate: (mandate, context) => decide(() => directSubmission(mandate, context, settings)),

    async handle(request, handler) {
      const verdict = await guard(engine, incomingOf(request), newVisit());
      if (verdict.action === 'stop') return responseOf(verdict.answer as Answer);
      const { result, recorder } = verdict;
      try {
        const response = await handler(result);
        return recorder ? await recordResponse(response, recorder) : response;
      } catch (error) {
        await recorder?.lose();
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
