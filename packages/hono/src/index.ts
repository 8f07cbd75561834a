import type { Accepted, Options, Verifier } from '@ztrv/core';
import {
  type Answer,
  bodyOf,
  createEngine,
  type Engine,
  guard,
  type HeaderList,
  platform,
  recordResponse,
  verifierOf,
  visitOf,
} from '@ztrv/core/internal';
import { storeAt } from '@ztrv/redis/internal';
import type { Context, MiddlewareHandler } from 'hono';
import type { StatusCode } from 'hono/utils/http-status';
import { incomingOfHono } from './request.js';

declare module 'hono' {
  interface ContextVariableMap {
    /** The verified mandate. It is absent where `ztrv()` did not guard the request. */
    ztrv: Accepted | undefined;
  }
}

export type ZtrvOptions = Options<Context>;

export interface ZtrvMiddleware extends MiddlewareHandler {
  /** The same verifier, for `release(id)` and the like. Where options come from bindings, it exists after a request. */
  readonly verifier: Verifier;
  close(): Promise<void>;
}

/**
 * Lets a request through only with a mandate that is valid here and has not been used.
 * `options` may be a function of a Worker's bindings, which is called once, at the first request.
 */
export function ztrv<Bindings = Record<string, string>>(
  options: ZtrvOptions | ((env: Bindings) => ZtrvOptions) = {},
): ZtrvMiddleware {
  const start = (bindings?: object) =>
    createEngine(typeof options === 'function' ? options((bindings ?? {}) as Bindings) : options, {
      environment: { ...bindings },
      openRedis: storeAt,
    });
  // A Worker's environment arrives with the request. Anywhere else, bad options can stop the start-up.
  let engine: Engine | undefined = platform.isEdge || typeof options === 'function' ? undefined : start();

  const middleware: MiddlewareHandler = async (c, next) => {
    engine ??= start(c.env);
    const visit = visitOf(c, (work) => keepAlive(c, work));
    const verdict = await guard(engine, incomingOfHono(c), visit);
    if (verdict.action === 'stop') return verdict.answer && send(c, verdict.answer);

    const { result, recorder } = verdict;
    if (result) c.set('ztrv', result);
    if (!recorder) return next();

    // Reading `c.res` would create it, and Hono then lays its headers over the handler's.
    const outerHeaders: HeaderList = [...c.newResponse(null).headers];
    try {
      await next();
    } catch (error) {
      await recorder.lose();
      throw error;
    }
    if (c.finalized) c.res = await recordResponse(c.res, recorder, outerHeaders, visit.keepAlive);
    else await recorder.lose();
  };

  return Object.defineProperties(middleware, {
    verifier: {
      get() {
        engine ??= start();
        return verifierOf(engine);
      },
    },
    close: { value: async () => engine?.close() },
  }) as ZtrvMiddleware;
}

function send(c: Context, answer: Answer): Response {
  const seen = new Set<string>();
  for (const [name, value] of answer.headers) {
    c.header(name, value, { append: seen.has(name) });
    seen.add(name);
  }
  return c.newResponse(bodyOf(answer), answer.status as StatusCode);
}

function keepAlive(c: Context, work: Promise<unknown>): void {
  try {
    c.executionCtx.waitUntil(work);
  } catch {
    // Only edge runtimes have an execution context, and only they need one.
  }
}
