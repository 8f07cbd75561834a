/** The part of `node:sqlite` that the store uses. */
export interface Database {
  exec(sql: string): void;
  prepare(sql: string): Statement;
  readonly isTransaction: boolean;
  close(): void;
}

export interface Statement {
  run(...parameters: Parameter[]): unknown;
  get(...parameters: Parameter[]): unknown;
  all(...parameters: Parameter[]): unknown[];
}

type Parameter = string | number | null;

export type Driver = new (path: string) => Database;

/** Before this release, processes that share a write-ahead log can corrupt it: the "WAL-reset bug" in SQLite's docs. */
const OLDEST_SQLITE = '3.51.3';

/** Node's own SQLite where it will do, and otherwise a package with the same interface, whose binaries come from npm. */
export async function loadDriver(): Promise<Driver> {
  const builtIn = process.versions.sqlite;
  const isRecent = builtIn !== undefined && builtIn.localeCompare(OLDEST_SQLITE, 'en', { numeric: true }) >= 0;
  const module = isRecent ? (process.getBuiltinModule('node:sqlite') as { DatabaseSync: Driver }) : undefined;
  if (module) return module.DatabaseSync;

  try {
    return (await import('@photostructure/sqlite')).DatabaseSync;
  } catch (cause) {
    throw new Error(
      `The SQLite store has no driver. Node ${process.versions.node} has no node:sqlite with SQLite ${OLDEST_SQLITE} ` +
        'or later, so use a newer Node, or run: npm install @photostructure/sqlite@1',
      { cause },
    );
  }
}
