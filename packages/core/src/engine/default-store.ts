import { platform } from '#platform';
import { type Environment, readVariable } from '../config/environment.js';
import type { Options } from '../config/options.js';
import { badOption } from '../config/settings.js';
import type { Store } from '../model/store.js';
import { memoryStore } from '../stores/memory-store.js';
import type { BadMember } from '../support/readers.js';
import { sharedMemoryStore } from './shared-state.js';

/** What an adapter knows of its surroundings, and core does not. */
export interface Host {
  /** Variables to read beside those of the process, such as a Worker's bindings. */
  environment?: Environment;
  /** Opens the store that `ZTRV_REDIS_URL` names: `(url) => redisStore({ url })`. */
  openRedis?: (url: string) => Store;
}

/** The store for a verifier that was given none. */
export function defaultStore({ now }: Pick<Options, 'now'>, environment: Environment, host: Host | undefined): Store {
  const url = readVariable(environment, 'ZTRV_REDIS_URL');
  if (url !== undefined) {
    try {
      if (host?.openRedis) return host.openRedis(url);
    } catch (error) {
      const { message, reason = message } = error as Partial<BadMember>;
      throw badOption('store', `for ZTRV_REDIS_URL, ${reason}`);
    }
    throw badOption('store', 'ZTRV_REDIS_URL is set, and @ztrv/core has no Redis client. Give redisStore({ url })');
  }

  if (platform.isEdge || readVariable(environment, 'NODE_ENV')?.toLowerCase() === 'production') {
    const [where, serverless] = platform.isEdge
      ? ['on an edge runtime', 'durableObjectStore() from @ztrv/cloudflare']
      : ['in production', 'sqliteStore({ path }) from @ztrv/sqlite'];
    throw badOption(
      'store',
      `${where}, memory would let each process spend a mandate once. Give ${serverless}, which needs no server. ` +
        'Or set ZTRV_REDIS_URL, give another store, or choose memoryStore() explicitly',
    );
  }
  return host ? sharedMemoryStore(now ?? Date) : memoryStore();
}
