/**
 * The store on SQLite.
 *
 * @module @ztrv/sqlite
 */
import type { Store } from '@ztrv/core';
import { readOptions, type SqliteStoreOptions } from './options.js';
import { storeAt } from './store.js';

export type { SqliteStoreOptions };

/**
 * Keeps the promise across restarts, and across the processes of one host, with no server. A claim is on disk before
 * the handler runs. It opens the file on first use, and creates it if there is none.
 *
 * The payments of one turn of the event loop share a commit, for which the loop stops. It does not stop while it waits
 * for another process. Records lapse by the host's clock, and new ones reuse their room: the file does not shrink.
 *
 * @example
 * ```ts
 * app.use(ztrv({ store: sqliteStore({ path: '/var/lib/shop/ztrv.db' }) }));
 * ```
 */
export function sqliteStore(options: SqliteStoreOptions): Store {
  const { path, deadlineMs } = readOptions(options);
  return storeAt(path, deadlineMs);
}
