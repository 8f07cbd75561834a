import type { Database } from './driver.js';
import { problem } from './problems.js';

/** "ZTRV" in ASCII. */
const APPLICATION_ID = 0x5a545256;
const VERSION = 1;

const SCHEMA = `
  CREATE TABLE records (
    key TEXT PRIMARY KEY,
    expires_at INTEGER NOT NULL,
    list TEXT,
    since INTEGER,
    value TEXT NOT NULL
  ) STRICT;
  CREATE INDEX records_by_expiry ON records (expires_at);
  CREATE INDEX records_by_list ON records (list) WHERE list IS NOT NULL;

  CREATE TABLE witness (commits INTEGER NOT NULL, lost_at INTEGER) STRICT;
  INSERT INTO witness (commits) VALUES (0);

  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${VERSION};
`;

/** Makes a connection durable, and gives a new file its tables. Any number of processes may do so at once. */
export function setUp(database: Database, path: string): void {
  // SQLite would wait for a lock with the event loop stopped.
  database.exec('PRAGMA busy_timeout = 0');
  // This comes before any change, so that someone else's file is left as it was.
  const mayBeNew = isEmpty(database, path);

  const { journal_mode: mode } = database.prepare('PRAGMA journal_mode = WAL').get() as { journal_mode: string };
  if (mode !== 'wal') throw problem(path, 'is on a file system that cannot keep a write-ahead log. Use a local disk');
  // FULL syncs the log at each commit. On macOS, only `fullfsync` gets that past the drive's cache.
  database.exec('PRAGMA synchronous = FULL; PRAGMA fullfsync = ON');

  database.exec('BEGIN IMMEDIATE');
  if (mayBeNew && isEmpty(database, path)) database.exec(SCHEMA);
  database.exec('COMMIT');
}

export function checkVersion(version: number, path: string): void {
  if (version === VERSION) return;
  throw problem(path, `has schema version ${version}, and this release knows only ${VERSION}. Upgrade @ztrv/sqlite`);
}

/** Throws unless the database is empty, or a store that this release can use. */
function isEmpty(database: Database, path: string): boolean {
  const { application, version, objects } = database
    .prepare(
      `SELECT application_id AS application, user_version AS version, (SELECT count(*) FROM sqlite_schema) AS objects
       FROM pragma_application_id, pragma_user_version`,
    )
    .get() as { application: number; version: number; objects: number };

  if (application === 0 && version === 0 && objects === 0) return true;
  if (application !== APPLICATION_ID) {
    throw problem(path, `is another application's database. Give "path" a file for the store alone`);
  }
  checkVersion(version, path);
  return false;
}
