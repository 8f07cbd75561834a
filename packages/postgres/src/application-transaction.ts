import type { Outcome, Transaction } from '@ztrv/core/store';
import { isContention, sqlStateOf } from './errors.js';
import { type Client, type Statements, valuesOf } from './statements.js';

const NO_TRANSACTION = '25P01';
const FAILED_TRANSACTION = '25P02';
const NOT_BEGUN = 'the client is not in a transaction, so await its BEGIN first';

/** The latest use of each client. Savepoints nest, so one that overlapped another could roll the other's claim back. */
const latestUses = new WeakMap<Client, Promise<unknown>>();

/** Checks what the application gave as `transaction`, as far as that can be done without I/O. */
export function readClient(given: unknown): Client {
  const client = Object(given) as Partial<Client> & { getTransactionStatus?(): unknown };
  if ('totalCount' in client) throw new TypeError('it is a pool, and must be the client that is in the transaction');
  if (typeof client.query !== 'function' || !('escapeLiteral' in client)) {
    throw new TypeError('it must be a client from "pg"');
  }
  // Older releases of pg cannot say, and then the server does.
  if (client.getTransactionStatus?.() === 'I') throw new TypeError(NOT_BEGUN);
  return client as Client;
}

/**
 * Runs one of the store's transactions inside the application's, under a savepoint. What writes nothing, or fails, is
 * rolled back to it, which frees its locks and keeps the application's transaction usable.
 *
 * The server bounds the wait for locks. There is no deadline on this side, since giving up would leave a statement
 * running on a client that is the application's again.
 */
export function transactOn(client: Client, statements: Statements, installationId: string, transaction: Transaction) {
  const run = () => underSavepoint(client, statements, installationId, transaction);
  const use = (latestUses.get(client) ?? Promise.resolve()).then(run, run);
  latestUses.set(client, use);
  return use;
}

async function underSavepoint(
  client: Client,
  statements: Statements,
  installationId: string,
  { keys, decide }: Transaction,
): Promise<Outcome> {
  const rollBack = () => client.query('ROLLBACK TO SAVEPOINT ztrv; RELEASE SAVEPOINT ztrv');
  let isWriteSent = false;
  try {
    const locked = await statements.lock(client, 'SAVEPOINT ztrv', keys, keys);
    // A snapshot that is older than the tables sees no id.
    if ((locked.installationId ?? installationId) !== installationId) {
      throw new Error('The "transaction" is in another database than the store.');
    }
    const writes = decide({ values: valuesOf(keys, locked.found) });
    isWriteSent = writes.length > 0;
    if (isWriteSent) await statements.write(client, writes);
    await (isWriteSent ? client.query('RELEASE SAVEPOINT ztrv') : rollBack());
    return { status: 'done' };
  } catch (cause) {
    // After these two there is no savepoint.
    if (sqlStateOf(cause) === NO_TRANSACTION) return misused(NOT_BEGUN);
    if (sqlStateOf(cause) === FAILED_TRANSACTION) return misused('an earlier statement has failed, so roll it back');
    try {
      await rollBack();
    } catch {
      if (isWriteSent) throw cause;
      return { status: 'unavailable', cause };
    }
    return isContention(cause) ? { status: 'contended' } : { status: 'unavailable', cause };
  }
}

const misused = (reason: string): Outcome => ({
  status: 'unavailable',
  cause: new Error(`The "transaction" cannot be used: ${reason}.`),
});
