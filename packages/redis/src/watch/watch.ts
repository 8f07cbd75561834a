import type { StoreUser } from '@ztrv/core/store';
import type { Call, Link } from '../links/link.js';
import type { Witnesses } from '../witnesses.js';

export interface Watched {
  link: Link;
  witnesses: Witnesses;
  user: StoreUser;
  deadlineMs: number;
}

/** Looks out for a Redis that has forgotten records, or is set up to. */
export interface Watch {
  /** Returns work to wait for, if it has begun any. It never rejects. */
  start(): Promise<void> | undefined;
  stop?(): void;
  eachWitness(visit: (key: string, call: Call) => Promise<unknown>): Promise<unknown>;
}
