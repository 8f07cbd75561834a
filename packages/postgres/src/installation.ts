import pg from 'pg';
import type { Database } from './database.js';
import { sqlStateOf } from './errors.js';
import { createSchemaSql, objectsSql, SCHEMA_VERSION } from './schema.js';
import type { Client } from './statements.js';

/** "ztrv" in ASCII. A lock with two numbers cannot be mistaken for a key's, which has one. */
const CREATION_LOCK = '2054451830, 1';
const OLDEST_SERVER = 13_0000;
const INSUFFICIENT_PRIVILEGE = '42501';

const SERVER_SQL = `
  SELECT json_build_object(
    'version', current_setting('server_version_num')::integer,
    'encoding', current_setting('server_encoding'),
    'isReadOnly', current_setting('transaction_read_only')::boolean,
    'fsync', current_setting('fsync'),
    'synchronousCommit', current_setting('synchronous_commit'),
    'hasSchema', EXISTS (SELECT FROM pg_namespace WHERE nspname = $1),
    'tables', (
      SELECT coalesce(json_object_agg(relname, relpersistence), '{}')
      FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
      WHERE nspname = $1 AND relname IN ('ztrv_schema', 'ztrv_records')
    )
  )::text AS server`;

interface Server {
  version: number;
  encoding: string;
  isReadOnly: boolean;
  fsync: string;
  synchronousCommit: string;
  hasSchema: boolean;
  tables: { ztrv_schema?: string; ztrv_records?: string };
}

/** The store's tables in one database: it creates them, and checks that they and their server are fit for use. */
export class Installation {
  /** Tells these tables from any others. */
  id: string | undefined;
  /** Whether the latest check that reached the server found nothing wrong. */
  isFit = false;
  /** The ways in which the server was last seen to be able to forget. */
  warnings: readonly string[] = [];
  readonly #database: Database;
  readonly #schema: string;
  readonly #report: (problem: string) => void;
  #checking: Promise<void> | undefined;

  constructor(database: Database, schema: string, report: (problem: string) => void) {
    this.#database = database;
    this.#schema = schema;
    this.#report = report;
  }

  /** Rejects with the reason why the store cannot be used. Calls at one time share a check. */
  check(): Promise<void> {
    const work = (client: Client) => this.#check(client);
    const database = this.#database;
    this.#checking ??= (this.isFit ? database.use(work, database.setUpMs) : database.useForSetUp(work)).finally(() => {
      this.#checking = undefined;
    });
    return this.#checking;
  }

  async #check(client: Client): Promise<void> {
    const server = await this.#describeServer(client);
    this.#refuseIf(unfitness(server));
    if (!server.tables.ztrv_schema) {
      // New, empty tables would let every mandate pay again.
      this.#refuseIf(
        this.id && `The tables in the schema "${this.#schema}" are gone, and all that was spent with them.`,
      );
      await this.#create(client);
    }

    const table = `${pg.escapeIdentifier(this.#schema)}.ztrv_schema`;
    const [row] = (await client.query(`SELECT id::text, version::text FROM ${table}`)).rows;
    this.#refuseIf(
      Number(row?.version) !== SCHEMA_VERSION &&
        `The tables in the schema "${this.#schema}" have version ${row?.version ?? 'unknown'}, and this release of ` +
          `@ztrv/postgres knows only version ${SCHEMA_VERSION}.`,
    );
    this.#refuseIf(
      (this.id ?? row.id) !== row.id &&
        `The tables in the schema "${this.#schema}" have been replaced by others, which may lack what was spent.`,
    );
    this.id = row.id;
    this.isFit = true;

    const warnings = waysToForget(server);
    for (const warning of warnings) if (!this.warnings.includes(warning)) this.#report(warning);
    this.warnings = warnings;
  }

  #refuseIf(reason: string | false | undefined): void {
    if (!reason) return;
    this.isFit = false;
    throw new Error(reason);
  }

  async #describeServer(client: Client): Promise<Server> {
    return JSON.parse((await client.query(SERVER_SQL, [this.#schema])).rows[0].server);
  }

  /** `IF NOT EXISTS` alone fails when two processes run it at once, so they take turns and look again. */
  async #create(client: Client): Promise<void> {
    await client.query(`
      BEGIN ISOLATION LEVEL READ COMMITTED;
      SET LOCAL lock_timeout = ${this.#database.setUpMs};
      SET LOCAL idle_in_transaction_session_timeout = ${this.#database.setUpMs};
      SELECT pg_advisory_xact_lock(${CREATION_LOCK})`);
    const { hasSchema, tables } = await this.#describeServer(client);
    try {
      // Even with IF NOT EXISTS, this needs a privilege on the database that the owner of a schema may lack.
      if (!hasSchema) await client.query(createSchemaSql(this.#schema));
      if (!tables.ztrv_schema) await client.query(objectsSql(this.#schema));
    } catch (cause) {
      if (sqlStateOf(cause) !== INSUFFICIENT_PRIVILEGE) throw cause;
      throw new Error(
        `The schema "${this.#schema}" has no tables for ZTRV, and this role may not create them ` +
          `(${(cause as Error).message}). Have a role that may run the SQL from postgresSchemaSql().`,
      );
    }
    await client.query('COMMIT');
  }
}

function unfitness({ version, encoding, isReadOnly }: Server): string | undefined {
  if (version < OLDEST_SERVER) return 'The store needs PostgreSQL 13 or later.';
  if (isReadOnly) return 'PostgreSQL is read-only: it is a standby, or "default_transaction_read_only" is on.';
  // SQL_ASCII converts nothing, so it gives back the bytes that it got.
  if (encoding === 'UTF8' || encoding === 'SQL_ASCII') return undefined;
  return `The database's encoding is ${encoding}, which cannot hold every answer. Use a database in UTF8.`;
}

function waysToForget({ fsync, synchronousCommit, tables }: Server): string[] {
  return [
    fsync === 'off' && 'PostgreSQL has "fsync" off. After a power cut, mandates that were spent can pay again.',
    synchronousCommit === 'off' &&
      'PostgreSQL has "synchronous_commit" off. The store turns it on for its own writes, but a crash can lose ' +
        'the order of a mandate that stays spent.',
    tables.ztrv_records === 'u' && 'The table ztrv_records is UNLOGGED. After a crash, every mandate can pay again.',
  ].filter((warning) => warning !== false);
}
