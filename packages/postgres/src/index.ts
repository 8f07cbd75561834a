/**
 * The store on PostgreSQL.
 *
 * @module @ztrv/postgres
 */
import type { Store } from '@ztrv/core';
import { readStoreOptions } from '@ztrv/core/store';
import { Database } from './database.js';
import { readOptions, readSchemaName } from './options.js';
import { createSchemaSql, objectsSql } from './schema.js';
import { storeOn } from './store.js';

// No public type comes from `pg`, so that nobody needs @types/pg for them.

/** Enough of a `Pool` to tell it from a client, without needing the types of `pg`. */
interface PoolShape {
  /** Takes a client from the pool. */
  connect(): Promise<unknown>;
  readonly totalCount: number;
}

/** Give one of `url` and `pool`. */
export interface PostgresStoreOptions {
  /** `postgres://[user[:password]@]host[:port]/database`, with any parameters that `pg` takes, such as `sslmode`. */
  url?: string | URL | undefined;
  /** Your own `Pool`, from `pg`. The store never ends it. */
  pool?: PoolShape | undefined;
  /** The schema of the store's tables, in the exact case. Default: `ztrv`. */
  schema?: string | undefined;
  /** After this long without PostgreSQL, a request gets 503. Default: 1000. */
  deadlineMs?: number | undefined;
}

/**
 * Keeps the promise across a fleet, and across crashes of the database. It connects on first use, and creates its
 * tables if they are not there.
 *
 * @example
 * ```ts
 * app.use(ztrv({ store: postgresStore({ url: 'postgres://shop@localhost/shop' }) }));
 * ```
 */
export function postgresStore(options: PostgresStoreOptions): Store {
  const { source, schema, deadlineMs } = readOptions(options);
  return storeOn(new Database(source, deadlineMs), schema);
}

/**
 * The SQL that creates what the store needs, for a team whose application may not run DDL. Run it once, in one
 * transaction.
 *
 * @example
 * ```ts
 * await writeFile('migrations/ztrv.sql', postgresSchemaSql({ schema: 'payments' }));
 * ```
 */
export function postgresSchemaSql(options: Pick<PostgresStoreOptions, 'schema'> = {}): string {
  const { schema } = readStoreOptions('postgresSchemaSql', options, { schema: readSchemaName });
  return `${createSchemaSql(schema)}\n${objectsSql(schema)}`;
}
