import { join } from 'node:path';
import { beforeEach } from '@jest/globals';
import { sqliteStore } from '@ztrv/sqlite';
import { endAfterEach } from '../../../tests/support/cleanup.js';
import { temporaryFolder } from '../../../tests/support/sqlite.js';
import { PATIENT_MS } from '../../../tests/support/stores.js';

// The driver that the store takes: two copies of SQLite in one process do not see each other's locks.
export const { DatabaseSync, backup } =
  process.getBuiltinModule('node:sqlite') ?? (await import('@photostructure/sqlite'));

/** Gives each test a folder, with the `path` of a store that does not exist yet. */
export function databaseForEachTest() {
  const own = endAfterEach();
  const database = {
    own,
    open: (options) => own(sqliteStore({ path: database.path, deadlineMs: PATIENT_MS, ...options })),
    /** A connection such as an operator's. */
    connect: (path = database.path) => own(new DatabaseSync(path)),
  };
  beforeEach(() => {
    database.folder = own(temporaryFolder()).path;
    database.path = join(database.folder, 'ztrv.db');
  });
  return database;
}
