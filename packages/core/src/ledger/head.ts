import type { Values, Write } from '../model/store.js';
import type { Attempt } from './attempt.js';
import { type Claim, openKeysOf, purchaseKeysOf } from './claim.js';
import { countKeepMs, followsRelease } from './ids.js';
import { unresolvedListOf } from './names.js';
import { type HeadRecord, readRecord, SAME_LIFE, writeOf } from './records.js';

export const isUnresolved = ({ progress }: HeadRecord) => progress === 'unanswered' || progress === 'pending';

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
  const { facts, retry } = claim;
  const others = purchaseKeysOf(claim).slice(1);
  // A released head's record must last as long as its count, so it does not follow this head's life.
  const following = others.filter((key) => !isReleasedHead(values, key));
  const head: HeadRecord = {
    type: 'head',
    owner,
    generation,
    mandates: claim.mandates.map(({ key }) => key),
    held: [...others, ...openKeysOf(claim)],
    purchases: following.length > 0 ? following : undefined,
    retry: retry?.key,
    keyOfPurchase: claim.purchases.length > 0 ? retry?.formerKey : undefined,
    at: Math.floor(claim.now),
    keepMs: claim.head.keepMs,
    progress: isWatched ? 'unanswered' : undefined,
    namespace: facts.namespace,
    merchantId: facts.merchantId,
    checkoutId: facts.checkoutId,
    amount: facts.amount,
    references: facts.references,
  };
  const outer = readRecord(values, claim.head.key);
  return outer?.type === 'head' ? joined(outer, head) : head;
}

/** The first mount's head stands, and learns what a later one has taken or knows. */
function joined(outer: HeadRecord, inner: HeadRecord): HeadRecord {
  return {
    ...outer,
    mandates: [...new Set([...outer.mandates, ...inner.mandates])],
    held: [...new Set([...outer.held, ...inner.held])],
    retry: outer.retry ?? inner.retry,
    keepMs: Math.max(outer.keepMs ?? 0, inner.keepMs ?? 0),
    checkoutId: inner.checkoutId ?? outer.checkoutId,
    amount: inner.amount ?? outer.amount,
    references: outer.references ? { ...inner.references, ...outer.references } : inner.references,
  };
}

/** The keys that `headWrites` may write. */
export const keysWithHead = (key: string, { purchases = [] }: HeadRecord) => [key, ...purchases];

/**
 * Writes a head, keeps its purchase for as long as its state asks, and puts it on the list of unresolved attempts or
 * takes it off. `unresolvedMs` is the least that it is kept while in doubt.
 */
export function headWrites(key: string, head: HeadRecord, values: Values, now: number, unresolvedMs: number): Write[] {
  const { owner, generation, namespace, progress, purchases = [] } = head;
  const isOpen = isUnresolved(head) || progress === 'covered';
  const keepMs = Math.max(head.keepMs ?? SAME_LIFE, isOpen ? unresolvedMs : 0);
  // An earlier release did not say how long its record must last, and another mount may want an open one for longer.
  const isExact = head.keepMs !== undefined && !isOpen;
  const lapsesAt = Math.max(now + keepMs, isOpen ? (head.lapsesAt ?? 0) : 0);
  const own =
    head.keepMs !== undefined && followsRelease(generation)
      ? writeOf(key, { ...head, lapsesAt }, Math.max(keepMs, countKeepMs(generation, now)))
      : writeOf(key, head, keepMs);
  own.isExact = isExact;
  if (progress && namespace)
    own.listing = { list: unresolvedListOf(namespace), since: isUnresolved(head) ? head.at : undefined };

  const stillHeld = purchases.filter((other) => values.get(other) === owner);
  return [own, ...stillHeld.map((other) => ({ key: other, value: owner, keepMs, isExact }))];
}

function isReleasedHead(values: Values, key: string): boolean {
  const record = readRecord(values, key);
  return record?.type === 'free' && record.mandates !== undefined;
}
