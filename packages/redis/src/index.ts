import type { Store } from '@ztrv/core';
import { type StoreUser, sleep } from '@ztrv/core/internal';
import { transactionsOn } from '#dial';
import { inTurns } from './in-turns.js';
import { allBuckets, bucketWitness, SERVER_WITNESS } from './layout.js';
import { closed } from './links/link.js';
import { type RedisStoreOptions, readOptions } from './options.js';
import { Watch } from './watch.js';
import { Witnesses } from './witnesses.js';

export type { RedisStoreOptions };

/** Keeps the promise across a fleet. It connects on first use. */
export function redisStore(options: RedisStoreOptions): Store {
  const { link, deadlineMs } = readOptions(options);
  let verifier: StoreUser | undefined;
  const user: StoreUser = { now: () => (verifier ?? Date).now(), report: (problem) => verifier?.report(problem) };

  const witnessKeys = link.isCluster ? allBuckets().map(bucketWitness) : [SERVER_WITNESS];
  const witnesses = new Witnesses(link, user);
  const watch = new Watch({ link, witnesses, witnessKeys, user, deadlineMs });
  const transactions = transactionsOn(link, witnesses, deadlineMs);
  let running = 0;
  let isClosed = false;

  return {
    async transact(transaction) {
      if (isClosed) return { status: 'unavailable', cause: closed() };
      watch.start();
      running++;
      try {
        return await transactions.transact(transaction, performance.now() + deadlineMs);
      } finally {
        running--;
      }
    },
    attach(attached) {
      verifier = attached;
    },
    async ready() {
      if (isClosed) throw closed();
      await Promise.all([watch.start(), inTurns(witnessKeys, deadlineMs, (key, call) => witnesses.check(key, call))]);
    },
    async liftReset() {
      await inTurns(witnessKeys, deadlineMs, (key, call) => witnesses.lift(key, call));
    },
    async close() {
      isClosed = true;
      watch.stop();
      // A claim that was cut off here would stay spent, with no handler run and no store left to undo it.
      while (running > 0) await sleep(5);
      await link.close();
    },
  };
}
