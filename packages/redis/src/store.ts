import type { Store } from '@ztrv/core';
import type { StoreUser } from '@ztrv/core/store';
import { watchOver } from '#dial';
import { transactOnCluster } from './cluster.js';
import { closed, type Link } from './links/link.js';
import { Lists } from './lists.js';
import { transactOnServer } from './single-server.js';
import { sleep } from './sleep.js';
import { Witnesses } from './witnesses.js';

export function storeOn(link: Link, deadlineMs: number): Store {
  let verifier: StoreUser | undefined;
  const user: StoreUser = { now: () => (verifier ?? Date).now(), report: (problem) => verifier?.report(problem) };

  const witnesses = new Witnesses(link, user);
  const watch = watchOver({ link, witnesses, user, deadlineMs });
  const lists = new Lists(link, user, deadlineMs);
  const transact = (link.isCluster ? transactOnCluster : transactOnServer)(link, witnesses, lists, deadlineMs);
  let running = 0;
  let isClosed = false;

  return {
    async transact(transaction) {
      if (isClosed) return { status: 'unavailable', cause: closed() };
      watch.start();
      running++;
      try {
        return await transact(transaction);
      } finally {
        running--;
      }
    },
    async listed(list) {
      if (isClosed) throw closed();
      return lists.read(list);
    },
    attach(attached) {
      verifier = attached;
    },
    async ready() {
      if (isClosed) throw closed();
      await Promise.all([watch.start(), watch.eachWitness((key, call) => witnesses.check(key, call))]);
    },
    async liftReset() {
      await watch.eachWitness((key, call) => witnesses.lift(key, call));
    },
    async close() {
      isClosed = true;
      watch.stop?.();
      // A claim that was cut off here would stay spent, with no handler run and no store left to undo it.
      while (running > 0) await sleep(5);
      await link.close();
    },
  };
}
