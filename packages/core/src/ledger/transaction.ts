import { Refused } from '../model/refusal.js';
import type { Outcome, Snapshot, Store, Transaction, Values, Write } from '../model/store.js';
import { Records } from './stored/records.js';

/** What a decision makes of the records: what to write, and what to tell its caller. */
export interface Step<Result> {
  result: Result;
  writes?: readonly Write[];
}

interface Pass<Result> extends Required<Step<Result>> {
  records: Records;
}

type Options = Pick<Transaction, 'now' | 'guess' | 'isClaim' | 'isUndo'>;

/**
 * Runs a decision as one transaction, and resolves to its result and to the snapshot after it. It throws a `Refused` if
 * nothing was written, and the store's own error if that is not known.
 *
 * A store must be given the keys in advance, and one record names the next. So `decide`, which must be pure, first runs
 * on the guess, which shows the keys that it asks for. If the real records make it ask for more, it runs again with those.
 */
export async function transact<Result>(
  store: Store,
  options: Options,
  decide: (records: Records) => Step<Result>,
): Promise<{ result: Result } & Snapshot> {
  const { now, isClaim, isUndo } = options;
  const keys = new Set<string>();
  let pass = passOver({ values: options.guess ?? new Map() }, decide);
  const hasAllKeys = () => [...pass.records.keys].every((key) => keys.has(key));

  function decideOn(held: Snapshot): readonly Write[] {
    const known = pass.records.snapshot;
    if (!agrees(known, held, keys)) pass = passOver(corrected(known, held, keys), decide);
    return hasAllKeys() ? pass.writes : [];
  }

  do {
    const { records, writes } = pass;
    for (const key of records.keys) keys.add(key);
    const busyKey = writes.find(({ key }) => key === records.busyKey)?.key;
    const guess = records.snapshot.values;
    requireDone(await store.transact({ keys: [...keys], decide: decideOn, now, guess, busyKey, isClaim, isUndo }));
  } while (!hasAllKeys());
  const { values, lostAt } = pass.records.snapshot;
  return { result: pass.result, values: afterWrites(values, pass.writes), lostAt };
}

function passOver<Result>(snapshot: Snapshot, decide: (records: Records) => Step<Result>): Pass<Result> {
  const records = new Records(snapshot);
  const { result, writes = [] } = decide(records);
  for (const { key } of writes) records.keys.add(key);
  return { result, writes, records };
}

function agrees(known: Snapshot, held: Snapshot, keys: Set<string>): boolean {
  return known.lostAt === held.lostAt && [...keys].every((key) => known.values.get(key) === held.values.get(key));
}

/** For the keys that the store has not been asked about, the guess stands. */
function corrected(known: Snapshot, held: Snapshot, keys: Set<string>): Snapshot {
  const unread = [...known.values].filter(([key]) => !keys.has(key));
  return { values: new Map([...unread, ...held.values]), lostAt: held.lostAt };
}

export function afterWrites(values: Values, writes: readonly Write[] = []): Values {
  const after = new Map(values);
  for (const { key, value } of writes) after.set(key, value);
  return after;
}

function requireDone(outcome: Outcome): void {
  if (outcome.status === 'done') return;
  if (outcome.status === 'contended') {
    throw new Refused('request_in_progress', 'Other requests hold the same records just now. Send this one again.');
  }
  const message = 'The record of spent mandates cannot be reached. Try again shortly.';
  throw new Refused('store_unavailable', message, { cause: outcome.cause });
}
