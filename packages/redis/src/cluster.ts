import { type Outcome, type Store, type Transaction, type Write, withDeadline } from '@ztrv/core/store';
import { bucketOf, bucketWitness, leaseKey, recordKey } from './layout.js';
import { COMMIT, RESERVE, UNRESERVE } from './lease-scripts.js';
import { type Call, type Link, timeLeft, tooLate } from './links/link.js';
import type { Lists } from './lists.js';
import { sleep } from './sleep.js';
import { fromWire, listingInput, valuesOf, writeArguments } from './wire.js';
import { lostAtOf, type Witness, type Witnesses } from './witnesses.js';

/** A transaction's keys in one hash slot. */
interface Group {
  keys: string[];
  witnessKey: string;
  /** The KEYS of its scripts. */
  redisKeys: string[];
}

/** In deadlines. A lease outlives the transaction that holds it, and little more. */
const LEASE = 1.25;
const KEPT_FOR_COMMIT = 0.25;
const CONTENDED: Outcome = { status: 'contended' };

/**
 * Transactions over a Cluster's shards, which no script can span. The keys are reserved slot by slot, in one order so
 * that two transactions never wait for each other, and then committed. What a dead process reserved lapses by itself.
 */
export function transactOnCluster(
  link: Link,
  witnesses: Witnesses,
  lists: Lists,
  deadlineMs: number,
): Store['transact'] {
  const leases = new Leases(link, witnesses, lists, deadlineMs);
  return (transaction) => leases.transact(transaction);
}

class Leases {
  readonly #link: Link;
  readonly #witnesses: Witnesses;
  readonly #lists: Lists;
  readonly #deadlineMs: number;
  readonly #lastInLine = new Map<string, Promise<unknown>>();

  constructor(link: Link, witnesses: Witnesses, lists: Lists, deadlineMs: number) {
    this.#link = link;
    this.#witnesses = witnesses;
    this.#lists = lists;
    this.#deadlineMs = deadlineMs;
  }

  /** Transactions of this process take turns at a key, so only one of them at a time asks Redis for it. */
  transact(transaction: Transaction): Promise<Outcome> {
    const { keys } = transaction;
    const until = performance.now() + this.#deadlineMs;
    const ahead = Promise.allSettled(keys.map((key) => this.#lastInLine.get(key)));
    const outcome = withDeadline(this.#patience(until), ahead, tooLate).then(
      () => this.#run(transaction, until),
      () => CONTENDED,
    );

    const turn = Promise.allSettled([outcome]).then(() => {
      for (const key of keys) if (this.#lastInLine.get(key) === turn) this.#lastInLine.delete(key);
    });
    for (const key of keys) this.#lastInLine.set(key, turn);
    return outcome;
  }

  #patience(until: number): number {
    return timeLeft(until) - this.#deadlineMs * KEPT_FOR_COMMIT;
  }

  async #run(transaction: Transaction, until: number): Promise<Outcome> {
    const holder = crypto.randomUUID();
    const call: Call = { until, manner: transaction.isUndo ? 'patient' : undefined };
    const reserved = new Set<Group>();
    try {
      const values = new Map<string, string>();
      const witnesses: Witness[] = [];
      try {
        for (const group of groupsOf(transaction.keys)) {
          reserved.add(group);
          const [witness, ...held] = await this.#reserve(group, holder, call);
          if (witness === undefined) return CONTENDED;
          witnesses.push(await this.#witnesses.reconcile(group.witnessKey, fromWire(witness), call));
          for (const [key, value] of valuesOf(group.keys, held)) values.set(key, value);
        }
      } catch (cause) {
        return { status: 'unavailable', cause };
      }

      const writes = transaction.decide({ values, lostAt: lostAtOf(witnesses) });
      const commit = async (group: Group) => {
        await this.#commit(group, writes, holder, { until, needsReplicas: () => transaction.isClaim === true });
        reserved.delete(group);
      };
      // The first write lists the others. If the process dies after it, they can still be released by id.
      const [first, ...rest] = new Set(
        writes.map(({ key }) => [...reserved].find(({ keys }) => keys.includes(key)) as Group),
      );
      if (first) await commit(first);
      await Promise.all(rest.map(commit));
      return { status: 'done' };
    } finally {
      for (const { redisKeys } of reserved) {
        const later: Call = { until: performance.now() + this.#deadlineMs, manner: 'urgent' };
        this.#link.run(UNRESERVE, redisKeys, [holder], later).catch(() => {});
      }
    }
  }

  /** Resolves to the witness and the records, or to nothing if another holder outlasts this one's patience. */
  async #reserve({ redisKeys }: Group, holder: string, call: Call): Promise<unknown[]> {
    const leaseMs = String(Math.ceil(this.#deadlineMs * LEASE));
    for (let pause = 1; ; pause = Math.min(2 * pause, 32)) {
      const reply = (await this.#link.run(RESERVE, redisKeys, [holder, leaseMs], call)) as unknown[];
      if (reply.length > 0 || this.#patience(call.until) < pause) return reply;
      await sleep(pause * Math.random());
    }
  }

  async #commit({ keys, redisKeys }: Group, writes: readonly Write[], holder: string, call: Call): Promise<void> {
    const records = keys.flatMap((key) => writeArguments(writes.find((write) => write.key === key)));
    const listings = listingInput(writes.filter(({ key }) => keys.includes(key)));
    const args = [holder, String(listings.keys.length), ...records, ...listings.args];
    const reply = Number(await this.#link.run(COMMIT, [...redisKeys, ...listings.keys], args, call));
    if (!(reply >= 1)) throw new Error('A reservation in Redis was lost before its commit.');
    this.#lists.check(reply - 1);
  }
}

function groupsOf(keys: readonly string[]): Group[] {
  return [...new Set(keys.map(bucketOf))].sort().map((bucket) => {
    const own = keys.filter((key) => bucketOf(key) === bucket);
    const witnessKey = bucketWitness(bucket);
    return { keys: own, witnessKey, redisKeys: [witnessKey, ...own.flatMap((key) => [recordKey(key), leaseKey(key)])] };
  });
}
