import type { StoreUser } from '@ztrv/core/store';
import type { Call, Link } from '../links/link.js';
import { EVICTION_POLICY } from '../scripts.js';
import type { Witnesses } from '../witnesses.js';

export interface Watched {
  link: Link;
  witnesses: Witnesses;
  user: StoreUser;
  deadlineMs: number;
}

/** Looks out for a Redis that has forgotten records, or is set up to. */
export interface Watch {
  /** Returns work to wait for only the first time. It never rejects. */
  start(): Promise<void> | undefined;
  stop?(): void;
  eachWitness(visit: (key: string, call: Call) => Promise<unknown>): Promise<unknown>;
}

/** Asks the servers that hold these keys. It never rejects. */
export async function warnOfEviction(keys: readonly string[], { link, user, deadlineMs }: Watched): Promise<void> {
  const until = performance.now() + deadlineMs;
  // An ACL may forbid INFO.
  const policies = await Promise.all(
    keys.map((key) => link.run(EVICTION_POLICY, [key], [], { until }).catch(() => '')),
  );
  const evicting = policies.find((policy) => policy && policy !== 'noeviction');
  if (evicting) {
    user.report(
      `Redis has maxmemory-policy ${evicting}, which can drop the record of a spent mandate. Set it to noeviction.`,
    );
  }
}
