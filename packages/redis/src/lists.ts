import type { ListEntry, StoreUser } from '@ztrv/core/store';
import { allBuckets, listKey } from './layout.js';
import type { Link } from './links/link.js';
import { READ_LISTS } from './scripts.js';
import { fromWire } from './wire.js';

/** Bounds the time for which one script holds a server, and the scripts that a Cluster gets at once. */
const BUCKETS_AT_ONCE = 64;

const NO_LISTS =
  'Redis does not let this user keep the list of unresolved attempts. Payments are guarded, and those in doubt are ' +
  'not listed. Add to its ACL: +zadd +zrem +zrange +zremrangebyscore +pexpire +persist';

/** Reads the store's lists, and says so when Redis will not keep them. */
export class Lists {
  readonly #link: Link;
  readonly #user: StoreUser;
  readonly #deadlineMs: number;
  #hasReported = false;

  constructor(link: Link, user: StoreUser, deadlineMs: number) {
    this.#link = link;
    this.#user = user;
    this.#deadlineMs = deadlineMs;
  }

  /** Takes what a script that writes has returned as `unlisted`. */
  check(unlisted: unknown): void {
    if (Number(unlisted) !== 1 || this.#hasReported) return;
    this.#hasReported = true;
    this.#user.report(NO_LISTS);
  }

  async read(list: string): Promise<ListEntry[]> {
    const keys = allBuckets().map((bucket) => listKey(list, bucket));
    const sets: unknown[] = [];
    while (keys.length > 0) {
      const some = keys.splice(0, BUCKETS_AT_ONCE);
      const scripts = this.#link.isCluster ? some.map((key) => [key]) : [some];
      const call = { until: performance.now() + this.#deadlineMs };
      const replies = await Promise.all(
        scripts.map((each) => this.#link.run(READ_LISTS, each, [], call).catch(explain)),
      );
      sets.push(...replies.flat());
    }
    return sets.flatMap(entriesOf);
  }
}

function entriesOf(set: unknown): ListEntry[] {
  const pairs = (fromWire(set) ?? '').matchAll(/(\S+) (\S+)/g);
  return Array.from(pairs, ([, key, since]) => ({ key: key as string, since: Number(since) }));
}

function explain(cause: Error): never {
  throw /NOPERM|ACL|can't run this command/.test(cause.message) ? new Error(NO_LISTS, { cause }) : cause;
}
