import { Refused } from '../model/refusal.js';
import type { Outcome, Snapshot, Store, Transaction, Values } from '../model/store.js';

export function unavailable(cause: unknown): Refused {
  const message = 'The record of spent mandates cannot be reached, so the handler did not run. Try again shortly.';
  return new Refused('store_unavailable', message, { cause });
}

/** An operator's call may be about an attempt whose handler did run. */
function unreachable(cause: unknown): Refused {
  return new Refused('store_unavailable', 'The record of spent mandates cannot be reached. Try again shortly.', {
    cause,
  });
}

/** Throws unless the transaction was applied. */
export function requireDone(outcome: Outcome, whenAway = unavailable): void {
  if (outcome.status === 'done') return;
  if (outcome.status !== 'contended') throw whenAway(outcome.cause);
  throw new Refused('request_in_progress', 'Other requests hold the same records just now. Send this one again.');
}

export async function apply(store: Store, transaction: Transaction): Promise<void> {
  requireDone(await store.transact(transaction), unreachable);
}

export async function read(store: Store, keys: readonly string[], now: number): Promise<Snapshot> {
  let seen: Snapshot = { values: new Map() };
  const decide = (snapshot: Snapshot) => {
    seen = snapshot;
    return [];
  };
  await apply(store, { keys, now, decide });
  return seen;
}

export function afterWrites(values: Values, writes: readonly { key: string; value: string }[]): Values {
  const after = new Map(values);
  for (const { key, value } of writes) after.set(key, value);
  return after;
}
