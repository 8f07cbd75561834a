import type { Snapshot, Store, Write } from '../model/store.js';
import { hasLapsed, headWrites, isUnresolved, keysWithHead } from './head.js';
import { attemptId } from './ids.js';
import { unresolvedListOf } from './names.js';
import { type AttemptRecord, describe, readKeyRecord } from './operator.js';
import { type HeadRecord, readRecord, SAME_LIFE, writeOf } from './records.js';
import { headIn } from './resolution.js';
import { inMs, type LedgerSettings } from './settings.js';
import { apply } from './transact.js';

/** Few enough that an entry is still fresh when the caller comes to it, and enough to share a round trip. */
const READ_AT_ONCE = 16;

/** The namespace's unresolved attempts that began at least `olderThan` seconds ago, oldest first. */
export async function* unresolved(
  store: Store,
  olderThan: number,
  settings: LedgerSettings,
): AsyncGenerator<AttemptRecord, void> {
  if (!store.listed) {
    throw new Error('ztrv: this store cannot list unresolved attempts, because it has no "listed" method.');
  }
  // Zero means all of them, also those of a node whose clock is ahead.
  const latest = olderThan === 0 ? Number.POSITIVE_INFINITY : settings.now() - inMs(olderThan);
  const list = unresolvedListOf(settings.namespace);
  const entries = (await store.listed(list)).filter(({ since }) => since <= latest).sort((a, b) => a.since - b.since);

  for (let start = 0; start < entries.length; start += READ_AT_ONCE) {
    const some = entries.slice(start, start + READ_AT_ONCE);
    for (const attempt of await Promise.all(some.map(({ key }) => lookUp(store, key, list, settings)))) {
      // A later attempt at the purchase may have taken the entry since.
      if (attempt && (attempt.startedAt as number) <= latest) yield attempt;
    }
  }
}

/** The records say what is unresolved, and the list only where to look. An entry that they contradict is removed. */
async function lookUp(store: Store, key: string, list: string, settings: LedgerSettings) {
  const now = settings.now();
  let head: HeadRecord | undefined;
  const decide = ({ values }: Snapshot): Write[] => {
    const record = readRecord(values, key);
    head = record?.type === 'head' && isUnresolved(record) && !hasLapsed(record, now) ? record : undefined;
    const value = values.get(key) ?? writeOf(key, { type: 'free', owner: '', generation: 0 }, SAME_LIFE).value;
    return head ? [] : [{ key, value, keepMs: SAME_LIFE, listing: { list, since: undefined } }];
  };
  await apply(store, { keys: [key], now, decide });
  if (!head) return undefined;

  const id = attemptId(key, head.generation);
  const attempt = describe(id, head, await readKeyRecord(store, head.retry, id, settings), settings);
  if (!attempt.resolved) return attempt;
  await catchUp(store, key, head, now);
  return undefined;
}

/** For a head whose process stored a final answer, and then died. */
function catchUp(store: Store, headKey: string, seen: HeadRecord, now: number): Promise<void> {
  const decide = ({ values }: Snapshot) => {
    const head = headIn({ headKey, retryKey: undefined, owner: seen.owner, values, now });
    const isUnchanged = head?.progress === seen.progress;
    return head && isUnchanged ? headWrites(headKey, { ...head, progress: 'answered' }, values, now, 0) : [];
  };
  return apply(store, { keys: keysWithHead(headKey, seen), now, decide });
}
