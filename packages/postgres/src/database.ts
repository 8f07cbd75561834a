import { withDeadline } from '@ztrv/core/store';
import pg, { type Pool, type PoolClient } from 'pg';

/** Connecting and creating tables may outlast a request, and the next request then has the use of them. */
const SET_UP_MS = 5000;
const IDLE_MS = 60_000;

const ignore = () => {};

/** The store's connections: a pool of its own, or the application's. */
export class Database {
  readonly deadlineMs: number;
  readonly setUpMs: number;
  readonly #pool: Pool;
  readonly #isOwn: boolean;

  constructor(source: string | Pool, deadlineMs: number) {
    this.deadlineMs = deadlineMs;
    this.setUpMs = Math.max(deadlineMs, SET_UP_MS);
    this.#isOwn = typeof source === 'string';
    this.#pool =
      typeof source === 'string'
        ? new pg.Pool({
            connectionString: source,
            fallback_application_name: 'ztrv',
            connectionTimeoutMillis: this.setUpMs,
            idleTimeoutMillis: IDLE_MS,
            allowExitOnIdle: true,
          })
        : source;
    // A pool throws the error of an idle connection unless somebody listens. It has dropped that connection already.
    if (!this.#pool.listeners('error').includes(ignore)) this.#pool.on('error', ignore);
  }

  get maxConnections(): number {
    return this.#pool.options.max;
  }

  get isEnded(): boolean {
    return this.#pool.ending;
  }

  /** Lends a connection, and rejects by the deadline. */
  use<Result>(work: (client: PoolClient) => Promise<Result>, deadlineMs = this.deadlineMs): Promise<Result> {
    return borrow(this.#pool, work, deadlineMs);
  }

  /** The application's transactions may hold every connection, and be waiting for the set-up. It then opens its own. */
  async useForSetUp<Result>(work: (client: PoolClient) => Promise<Result>): Promise<Result> {
    const { totalCount, idleCount, waitingCount, options } = this.#pool;
    if (totalCount - idleCount + waitingCount < options.max) return this.use(work, this.setUpMs);
    const spare = new pg.Pool(options).on('error', ignore);
    return borrow(spare, work, this.setUpMs).finally(() => void spare.end());
  }

  async close(): Promise<void> {
    if (!this.#isOwn || this.isEnded) return;
    await withDeadline(this.deadlineMs, this.#pool.end(), () => tooLate(this.deadlineMs)).catch(ignore);
  }
}

export const tooLate = (ms: number) => new Error(`PostgreSQL did not answer within ${ms} ms.`);

async function borrow<Result>(pool: Pool, work: (client: PoolClient) => Promise<Result>, ms: number): Promise<Result> {
  let client: PoolClient | undefined;
  let isOver = false;
  const working = connect(pool).then((connected) => {
    if (isOver) {
      connected.off('error', ignore).release();
      throw tooLate(ms);
    }
    client = connected;
    return work(client);
  }, explainConnectError);

  let isClean = false;
  try {
    const result = await withDeadline(ms, working, () =>
      client ? tooLate(ms) : new Error(`No connection to PostgreSQL was free, or could be made, within ${ms} ms.`),
    );
    isClean = true;
    return result;
  } finally {
    isOver = true;
    // After a failure it may be stuck, in a transaction, or on a server that has become a standby. So it is closed.
    client?.release(!isClean);
    client?.off('error', ignore);
  }
}

/**
 * A connection that breaks fails its query, and emits the error too, which ends the process unless somebody listens.
 * That can come in the packet that completes the login, and so before a promise from the pool would have resolved.
 */
function connect(pool: Pool): Promise<PoolClient> {
  return new Promise((resolve, reject) => {
    pool.connect((error, client) => (client ? resolve(client.on('error', ignore)) : reject(error)));
  });
}

/** A host with several addresses fails with an AggregateError, whose own message is empty. */
function explainConnectError(error: Error & { errors?: Error[] }): never {
  throw new Error(`Cannot connect to PostgreSQL: ${error.message || error.errors?.[0]?.message}`, { cause: error });
}
