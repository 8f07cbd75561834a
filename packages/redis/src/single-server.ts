import { type Change, type ChangeResult, compareAndSet, NotApplied, type Store } from '@ztrv/core/store';
import { recordKey, SERVER_WITNESS } from './layout.js';
import type { Call, Link } from './links/link.js';
import type { Lists } from './lists.js';
import { COMPARE_AND_SET } from './scripts.js';
import { fromWire, listingInput, toWire, valuesOf, writeArguments } from './wire.js';
import { lostAtOf, type Witness, type Witnesses } from './witnesses.js';

/** Bounds the time for which one script holds the server, and what fails with it. */
const BATCH_SIZE = 128;

const isApplied = (result: unknown) => result === 1 || result === '1';

/** Transactions on one server. Those of one turn of the event loop share a script, which also checks the witness. */
export function transactOnServer(
  link: Link,
  witnesses: Witnesses,
  lists: Lists,
  deadlineMs: number,
): Store['transact'] {
  async function apply(changes: readonly Change[], until: number): Promise<ChangeResult[]> {
    const call = callFor(changes, until);
    const witness = witnesses.known(SERVER_WITNESS) ?? (await witnesses.check(SERVER_WITNESS, call).catch(notSent));
    const lostAt = lostAtOf([witness]);
    const retryAll = () => changes.map(() => 'retry' as const);
    if (changes.some(({ expected }) => expected.lostAt !== lostAt)) return retryAll();

    const { keys, args } = scriptInput(changes, witness);
    const [seen, ...results] = (await link.run(COMPARE_AND_SET, keys, args, call)) as unknown[];
    if (fromWire(seen) !== witness.text) {
      await witnesses.reconcile(SERVER_WITNESS, fromWire(seen), call);
      return retryAll();
    }
    lists.check(results[changes.length]);
    return changes.map(({ transaction }, index) =>
      isApplied(results[index])
        ? 'applied'
        : { values: valuesOf(transaction.keys, results[index] as unknown[]), lostAt },
    );
  }

  function lostAt(): number | undefined {
    const witness = witnesses.known(SERVER_WITNESS);
    return witness && lostAtOf([witness]);
  }

  return compareAndSet({ apply, lostAt, deadlineMs, batchSize: BATCH_SIZE });
}

function notSent(error: Error): never {
  throw new NotApplied(error.message);
}

function callFor(changes: readonly Change[], until: number): Call {
  return {
    until,
    manner: changes[0]?.transaction.isUndo ? 'urgent' : undefined,
    needsReplicas: (reply) =>
      changes.some(
        ({ transaction, writes }, index) =>
          transaction.isClaim && writes.length > 0 && isApplied((reply as unknown[])[index + 1]),
      ),
  };
}

function scriptInput(changes: readonly Change[], witness: Witness): { keys: string[]; args: string[] } {
  const keys = [SERVER_WITNESS];
  const args = [toWire(witness.text)];
  for (const { transaction, expected, writes } of changes) {
    const listings = listingInput(writes);
    args.push(String(transaction.keys.length), String(listings.keys.length));
    for (const key of transaction.keys) {
      keys.push(recordKey(key));
      args.push(toWire(expected.values.get(key)), ...writeArguments(writes.find((write) => write.key === key)));
    }
    keys.push(...listings.keys);
    args.push(...listings.args);
  }
  return { keys, args };
}
