import type { Values, Write } from '../model/store.js';
import type { Attempt } from './attempt.js';
import { type Claim, openKeysOf } from './claim.js';
import { countKeepMs, followsRelease } from './ids.js';
import { unresolvedListOf } from './names.js';
import { type HeadRecord, readRecord, writeOf } from './records.js';

export const isInDoubt = ({ progress }: HeadRecord) => progress === 'unanswered' || progress === 'pending';

/** A purchase is forgotten on time, although its record is kept for its generation. */
export const hasLapsed = ({ lapsesAt = Number.POSITIVE_INFINITY }: HeadRecord, now: number) => lapsesAt <= now;

export function withLapsedHeadFreed(values: Values, { head: { key }, now }: Claim): Values {
  const head = readRecord(values, key);
  if (head?.type !== 'head' || !hasLapsed(head, now)) return values;
  const { value } = writeOf(key, { type: 'free', owner: head.owner, generation: head.generation + 1 }, 0);
  return new Map(values).set(key, value);
}

/** The claim's head, with whatever an earlier mount has put in it. */
export function headOf(claim: Claim, values: Values, { owner, generation, isWatched }: Attempt): HeadRecord {
  const record = readRecord(values, claim.head.key);
  const outer = record?.type === 'head' ? record : undefined;
  const union = (earlier: string[] = [], added: string[] = []) => [...new Set([...earlier, ...added])];
  const others = claim.purchases.slice(1).map(({ key }) => key);
  // A released head's record must last as long as its count, so it does not follow this head's life.
  const following = union(outer?.purchases, outer ? [] : others.filter((key) => !isReleasedHead(values, key)));
  return {
    type: 'head',
    owner,
    generation,
    ...claim.facts,
    keyOfPurchase: claim.purchases.length > 0 ? claim.retry?.formerKey : undefined,
    at: Math.floor(claim.now),
    progress: isWatched ? 'unanswered' : undefined,
    ...outer,
    references: outer ? { ...claim.facts.references, ...outer.references } : claim.facts.references,
    mandates: union(
      outer?.mandates,
      claim.mandates.map(({ key }) => key),
    ),
    held: union(outer?.held, [...others, ...openKeysOf(claim)]),
    purchases: following.length > 0 ? following : undefined,
    retry: outer?.retry ?? claim.retry?.key,
    keepMs: Math.max(outer?.keepMs ?? 0, claim.head.keepMs),
  };
}

/** The keys that `headWrites` may write. */
export const keysWithHead = (key: string, { purchases = [] }: HeadRecord) => [key, ...purchases];

/**
 * Writes a head, keeps its purchase for as long as its state asks, and puts it on the list of unresolved attempts or
 * takes it off. `doubtMs` is the least that it is kept while in doubt.
 */
export function headWrites(key: string, head: HeadRecord, values: Values, now: number, doubtMs: number): Write[] {
  const { owner, generation, namespace, progress, purchases = [] } = head;
  const keepMs = Math.max(head.keepMs ?? 1, isInDoubt(head) ? doubtMs : 0);
  // An earlier release did not say how long its record must last.
  const isExact = head.keepMs !== undefined;
  const own =
    isExact && followsRelease(generation)
      ? writeOf(key, { ...head, lapsesAt: now + keepMs }, Math.max(keepMs, countKeepMs(generation, now)))
      : writeOf(key, head, keepMs);
  own.isExact = isExact;
  if (progress && namespace)
    own.listing = { list: unresolvedListOf(namespace), since: isInDoubt(head) ? head.at : undefined };

  const stillHeld = purchases.filter((other) => values.get(other) === owner);
  return [own, ...stillHeld.map((other) => ({ key: other, value: owner, keepMs, isExact }))];
}

function isReleasedHead(values: Values, key: string): boolean {
  const record = readRecord(values, key);
  return record?.type === 'free' && record.mandates !== undefined;
}
