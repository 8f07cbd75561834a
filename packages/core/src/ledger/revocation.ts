import type { OpenMandate } from '../model/mandate.js';
import { Refused } from '../model/refusal.js';
import type { Snapshot, Store, Values } from '../model/store.js';
import { boundedCache } from '../support/bounded-cache.js';
import { type Claim, type ClaimedRecord, openRecordOf } from './claim.js';
import { digestOf } from './names.js';
import type { OperatorSettings } from './operator.js';
import { readRecord, writeOf } from './records.js';
import { standsForAll } from './shared-signatures.js';
import { apply } from './transact.js';

// A revocation takes the place of the open mandate's own record. Every use of it, and of its delegates, reads that
// record anyway, so it costs a payment nothing, and an earlier release takes it for spent.

/** Where an open mandate's record is. */
type Place = Pick<ClaimedRecord, 'key' | 'sharedKey'>;

const REFERENCE = /^open\.([\w-]{20})(?:\.([\w-]{20}))?\.([\w-]{6})$/;
const FOR_GOOD = Number.POSITIVE_INFINITY;

const keysAt = ({ key, sharedKey }: Place) => (sharedKey === undefined ? [key] : [key, sharedKey]);
const tags = boundedCache<string>(100);
const tagOf = (namespace: string) => tags(namespace, () => digestOf([namespace]).slice(0, 6));

/** A key means nothing in another namespace, so the reference says which it is from. */
export const referenceTo = (place: Place, namespace: string) => ['open', ...keysAt(place), tagOf(namespace)].join('.');

export const isReference = (text: string) => REFERENCE.test(text);

export function checkNotRevoked({ openMandates }: Claim, values: Values): void {
  if (openMandates.some(({ key }) => readRecord(values, key)?.type === 'revoked')) {
    throw new Refused('mandate_revoked', 'An open mandate of this chain has been revoked. Obtain a new one.');
  }
}

/** Takes a reference, or the open mandates themselves. It is for good, and safe to repeat. */
export async function revoke(
  store: Store,
  revoked: string | readonly Pick<OpenMandate, 'name' | 'position'>[],
  settings: OperatorSettings,
): Promise<void> {
  const places: Place[] =
    typeof revoked === 'string'
      ? [placeIn(revoked, settings)]
      : revoked.map((open) => openRecordOf(open, settings.namespace, FOR_GOOD));
  const keys = [...new Set(places.flatMap(keysAt))];
  const own = new Set(places.map(({ key }) => key));
  // An earlier release reads only the record of the signature, and refuses either marker there.
  const decide = ({ values }: Snapshot) =>
    keys.map((key) =>
      writeOf(key, { type: own.has(key) || standsForAll(key, values) ? 'revoked' : 'split' }, FOR_GOOD),
    );
  // As a claim must, it has to outlive a failover.
  await apply(store, { keys, now: settings.now(), decide, isClaim: true });
}

function placeIn(reference: string, { namespace, isAnyNamespace }: OperatorSettings): Place {
  const [, key, sharedKey, tag] = REFERENCE.exec(reference) ?? [];
  if (!isAnyNamespace && tag !== tagOf(namespace)) {
    throw new Error(
      "ztrv: that reference is from another namespace. Revoke it there, or give the open mandate's text.",
    );
  }
  return { key: key as string, sharedKey };
}
