/**
 * The plugin for Fastify.
 *
 * @module @ztrv/fastify
 */
import type { Accepted, Options, Verifier } from '@ztrv/core';
import { createGuard } from '@ztrv/core/adapter';
import { redisStore } from '@ztrv/redis';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { hooksOf, type ZtrvHooks } from './hooks.js';

export type { ZtrvHooks };

declare module 'fastify' {
  interface FastifyRequest {
    /** The verified mandate. It is absent where `ztrv()` did not guard the request. */
    ztrv?: Accepted;
  }
}

/** The options of {@link ztrv}. Its callbacks get Fastify's request, or the narrower type that they declare. */
export type ZtrvOptions<Req = FastifyRequest> = Options<Req>;

/** What {@link ztrv} returns. */
export interface ZtrvPlugin {
  /** It asks little of `app`'s type, so that it fits any server, and the copy of Fastify that NestJS brings. */
  (app: { addHook: unknown }, options: Record<never, never>, done: (error?: Error) => void): void;
  /** The same guard as the options of one route: `app.post('/pay', guard.hooks, handler)`. */
  readonly hooks: ZtrvHooks;
  /** The same verifier, for `release(id)` and the like. */
  verifier: Verifier;
  /** Closes the store, with its last user. An application that has registered the plugin does so when it closes. */
  close(): Promise<void>;
}

/**
 * Lets a request through only with a mandate that is valid here and has not been used. It guards the context that it is
 * registered in, and decides after Fastify has parsed and validated the request.
 *
 * It keeps each body in that context, up to `limits.bodyBytes`, so put a route that streams uploads in another. A
 * stored answer has passed your `onSend` hooks once, and a retry gets it without passing them again.
 *
 * @example
 * ```ts
 * app.register(ztrv());
 * app.post('/pay', async (request) => ({ paid: request.ztrv?.id }));
 * ```
 */
export function ztrv<Req extends Pick<FastifyRequest, 'originalUrl' | 'headers'> = FastifyRequest>(
  options?: ZtrvOptions<Req>,
): ZtrvPlugin;
/** The same, with Fastify's own request. It comes last, since that is the one that `Parameters<typeof ztrv>` reads. */
export function ztrv(options?: ZtrvOptions): ZtrvPlugin;
export function ztrv(options: ZtrvOptions = {}): ZtrvPlugin {
  if (typeof (options as { addHook?: unknown } | null)?.addHook === 'function') {
    throw new TypeError('ztrv: call it to make the plugin, as in app.register(ztrv(options)).');
  }
  const guard = createGuard(options, { openRedis: (url) => redisStore({ url }) });
  const { verifier } = guard;
  const hooks = hooksOf(guard);

  function plugin(context: object, _options: object, done: () => void): void {
    const app = context as FastifyInstance;
    if (!app.hasRequestDecorator('ztrv')) app.decorateRequest('ztrv', undefined);
    app.addHook('preParsing', hooks.preParsing);
    app.addHook('preHandler', hooks.preHandler);
    app.addHook('onError', hooks.onError);
    app.addHook('onClose', () => verifier.close());
    done();
  }

  return Object.assign(plugin, {
    // Fastify's documented mark for a plugin whose hooks belong to the context that registers it.
    [Symbol.for('skip-override')]: true,
    hooks,
    verifier,
    close: verifier.close,
  });
}
