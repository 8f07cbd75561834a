/**
 * The middleware for Hono.
 *
 * @module @ztrv/hono
 */
import type { Accepted, Options, Verifier } from '@ztrv/core';
import {
  type Answer,
  createGuard,
  type Guard,
  isEdgeRuntime,
  type Recorder,
  recordFetchResponse,
  type Verdict,
} from '@ztrv/core/adapter';
import { redisStore } from '@ztrv/redis';
import type { Context, MiddlewareHandler, Next } from 'hono';
import type { StatusCode } from 'hono/utils/http-status';
import { fromHonoContext } from './request.js';

declare module 'hono' {
  interface ContextVariableMap {
    /** The verified mandate. It is absent where `ztrv()` did not guard the request. */
    ztrv: Accepted | undefined;
  }
}

/** The options of {@link ztrv}. Its callbacks get Hono's context, or the narrower type that they declare. */
export type ZtrvOptions<Ctx = Context> = Options<Ctx>;

/** What {@link ztrv} returns. */
export interface ZtrvMiddleware extends MiddlewareHandler {
  /** The same verifier, for `release(id)` and the like. Where options come from bindings, it exists after a request. */
  readonly verifier: Verifier;
  /** Closes the store, with its last user. */
  close(): Promise<void>;
}

/**
 * Lets a request through only with a mandate that is valid here and has not been used.
 * `options` may be a function of a Worker's bindings, which is called once, at the first request.
 *
 * @example
 * ```ts
 * app.use(ztrv());
 * app.post('/pay', (c) => c.json({ paid: c.get('ztrv')?.id }));
 * ```
 */
export function ztrv<Bindings = Record<string, string>>(
  options: ZtrvOptions | ((env: Bindings) => ZtrvOptions) = {},
): ZtrvMiddleware {
  const start = (bindings?: object) =>
    createGuard(typeof options === 'function' ? options((bindings ?? {}) as Bindings) : options, {
      environment: { ...bindings },
      openRedis: (url) => redisStore({ url }),
    });
  // A Worker's environment arrives with the request. Anywhere else, bad options can stop the start-up.
  let guard: Guard | undefined = isEdgeRuntime || typeof options === 'function' ? undefined : start();

  const middleware: MiddlewareHandler = async (c, next) => {
    guard ??= start(c.env);
    const incoming = fromHonoContext(c);
    const guarding = guard.check(incoming).then((verdict) => act(verdict, c, next));
    // A Worker's request ends when its client hangs up, even in the middle of a charge.
    incoming.waitUntil?.(guarding.catch(() => {}));
    return guarding;
  };

  return Object.defineProperties(middleware, {
    verifier: {
      get() {
        guard ??= start();
        return guard.verifier;
      },
    },
    close: { value: async () => guard?.verifier.close() },
  }) as ZtrvMiddleware;
}

async function act(verdict: Verdict, c: Context, next: Next): Promise<Response | undefined> {
  if (verdict.action === 'stop') return verdict.answer && send(c, verdict.answer);
  if (verdict.result) c.set('ztrv', verdict.result);
  await (verdict.recorder ? record(verdict.recorder, c, next) : next());
  return undefined;
}

async function record(recorder: Recorder, c: Context, next: Next): Promise<unknown> {
  // Reading `c.res` would create it, and Hono then lays its headers over the handler's.
  const outerHeaders = recorder.needs === 'body' ? [...c.newResponse(null).headers] : [];
  try {
    await next();
  } catch (error) {
    await recorder.abandon();
    throw error;
  }
  if (!c.finalized) return recorder.abandon();
  // Hono has caught the throw, and its error handler has answered.
  if (c.error) recorder.markThrown();
  const response = await recordFetchResponse(c.res, recorder, outerHeaders);
  if (response === c.res) return undefined;
  // Hono would merge the two into a third, whose body is a stream of unknown length.
  c.res = undefined;
  c.res = response;
  return undefined;
}

function send(c: Context, answer: Answer): Response {
  const seen = new Set<string>();
  for (const [name, value] of answer.headers) {
    c.header(name, value, { append: seen.has(name) });
    seen.add(name);
  }
  return c.newResponse(answer.body.length > 0 ? answer.body : null, answer.status as StatusCode);
}
