import type { Sql, Storage } from './storage.js';

const VERSION = 1;

/** The version is in a table, since a Durable Object may not use `PRAGMA user_version`. */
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

  CREATE TABLE schema_version (version INTEGER NOT NULL) STRICT;
  INSERT INTO schema_version VALUES (${VERSION});
`;

/** Gives a new object its tables, and throws if this release cannot use those that are there. */
export function setUp(storage: Storage): Sql {
  if (!hasTables(storage)) storage.transactionSync(() => storage.sql.exec(SCHEMA));

  const [{ version }] = storage.sql.exec('SELECT version FROM schema_version').toArray() as [{ version: number }];
  if (version !== VERSION) {
    throw new Error(
      `it has schema version ${version}, and this release knows only ${VERSION}. Upgrade @ztrv/cloudflare`,
    );
  }
  return storage.sql;
}

function hasTables(storage: Storage): boolean {
  try {
    return storage.sql.exec("SELECT 1 FROM sqlite_master WHERE name = 'schema_version'").toArray().length > 0;
  } catch (cause) {
    const advice = `Its class must be under "new_sqlite_classes" in Wrangler's configuration`;
    throw new Error(`it cannot use SQLite. ${advice} (${(cause as Error).message})`, { cause });
  }
}
