/**
 * The store on PostgreSQL.
 *
 * @module @ztrv/postgres
 */
import type { Store } from '@ztrv/core';
import { readStoreOptions } from '@ztrv/core/store';
import { Database } from './database.js';
import { type PostgresStoreOptions, readOptions, readSchemaName } from './options.js';
import { createSchemaSql, objectsSql } from './schema.js';
import { storeOn } from './store.js';

export type { PostgresStoreOptions };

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
