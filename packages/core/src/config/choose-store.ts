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

/** The store for a verifier that was given none. */
export function defaultStore({ now }: Pick<Options, 'now'>, environment: Environment, host: Host | undefined): Store {
  const url = readVariable(environment, 'ZTRV_REDIS_URL');
  if (url !== undefined) {
    try {
      if (host?.openRedis) return host.openRedis(url);
    } catch (error) {
      throw badOption('store', `for ZTRV_REDIS_URL, ${(error as Error).message}`);
    }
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
  // Two mounts are still one merchant. Records expire by the clock, so only mounts with the same one can share.
  return fallbackStore(host ? (now ?? Date) : {});
}
