import { platform } from '#platform';
import { type Environment, readVariable } from '../config/environment.js';
import type { Options } from '../config/options.js';
import { serverlessVariable } from '../config/serverless.js';
import { badOption } from '../config/settings.js';
import { readStoreUrl, type StoreUrl } from '../config/store-url.js';
import type { Store } from '../model/store.js';
import { memoryStore } from '../stores/memory-store.js';
import type { BadMember } from '../support/readers.js';
import { sharedMemoryStore } from './shared-state.js';

/** What an adapter knows of its surroundings, and core does not. */
export interface Host {
  /** Variables to read beside those of the process, such as a Worker's bindings. */
  environment?: Environment;
  /** Opens the Redis that `ZTRV_REDIS_URL` or `ZTRV_STORE_URL` names: `(url) => redisStore({ url })`. */
  openRedis?: (url: string) => Store;
}

const HOW_TO_GIVE: Record<StoreUrl['kind'], string> = {
  redis: 'Redis, and @ztrv/core has no Redis client. Give redisStore({ url })',
  postgres: 'PostgreSQL, which only the ztrv command opens by URL. Give postgresStore({ url }) from @ztrv/postgres',
  sqlite: 'SQLite, which only the ztrv command opens by URL. Give sqliteStore({ path }) from @ztrv/sqlite',
};

/** The store for a verifier that was given none. */
export function defaultStore({ now }: Pick<Options, 'now'>, environment: Environment, host: Host | undefined): Store {
  const named = storeNamedIn(environment);
  if (named) return open(named, host);

  const hostVariable = platform.isEdge ? undefined : serverlessVariable(environment);
  if (hostVariable) {
    // SQLite is no advice here: each instance has a disk of its own.
    throw badOption(
      'store',
      `on a serverless host (${hostVariable} is set), memory would let each instance spend a mandate once. ` +
        'Set ZTRV_REDIS_URL, give a store that they share, such as postgresStore({ url }) from @ztrv/postgres, ' +
        'or choose memoryStore() explicitly',
    );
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

function storeNamedIn(environment: Environment): StoreUrl | undefined {
  try {
    return readStoreUrl(environment);
  } catch (error) {
    throw badOption('store', (error as Error).message);
  }
}

/** Whoever names a store does not want memory, so one that cannot be opened here stops the start-up. */
function open({ kind, url, variable }: StoreUrl, host: Host | undefined): Store {
  if (kind !== 'redis' || !host?.openRedis) throw badOption('store', `${variable} names ${HOW_TO_GIVE[kind]}`);
  try {
    return host.openRedis(url);
  } catch (error) {
    const { message, reason = message } = error as Partial<BadMember>;
    throw badOption('store', `for ${variable}, ${reason}`);
  }
}
