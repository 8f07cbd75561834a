/**
 * The store on Redis.
 *
 * @module @ztrv/redis
 */
import type { Store } from '@ztrv/core';
import { type RedisStoreOptions, readOptions } from './options.js';
import { storeOn } from './store.js';

export type { RedisStoreOptions };

/**
 * Keeps the promise across a fleet. It connects on first use.
 *
 * @example
 * ```ts
 * app.use(ztrv({ store: redisStore({ url: 'redis://localhost:6379' }) }));
 * ```
 */
export function redisStore(options: RedisStoreOptions): Store {
  const { link, linkOptions } = readOptions(options);
  return storeOn(link, linkOptions);
}
