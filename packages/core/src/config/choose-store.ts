import { platform } from '#platform';
import type { Store } from '../store/store.js';
import { type Environment, readVariable } from './environment.js';
import type { Options } from './options.js';
import { badOption } from './settings.js';

/** What an adapter knows of its surroundings, and core does not. */
export interface Host {
  environment?: Environment;
  openRedis?: (url: string) => Store;
}

// On the global object, since the `import` and `require` copies of this module must agree.
const SHARED_MEMORY = Symbol.for('ztrv.memory-stores');
const globals = globalThis as { [SHARED_MEMORY]?: WeakMap<object, Store> };

/** The store for a verifier that was given none. */
export function defaultStore({ now }: Pick<Options, 'now'>, environment: Environment, host: Host | undefined): Store {
  const url = readVariable(environment, 'ZTRV_REDIS_URL');
  if (url !== undefined) {
    if (host?.openRedis) return host.openRedis(url);
    throw badOption('store', 'ZTRV_REDIS_URL is set, and @ztrv/core has no Redis client. Give redisStore({ url })');
  }

  const { fallbackStore } = platform;
  if (!fallbackStore || readVariable(environment, 'NODE_ENV')?.toLowerCase() === 'production') {
    throw badOption(
      'store',
      `${platform.isEdge ? 'on an edge runtime' : 'in production'}, memory would let each process spend a mandate ` +
        'once. Set ZTRV_REDIS_URL, give redisStore(), or choose memoryStore() explicitly',
    );
  }
  if (!host) return fallbackStore();

  // Two mounts are still one merchant. Records expire by the clock, so only mounts with the same one can share.
  globals[SHARED_MEMORY] ??= new WeakMap();
  const store = globals[SHARED_MEMORY].get(now ?? Date) ?? fallbackStore();
  globals[SHARED_MEMORY].set(now ?? Date, store);
  return store;
}
