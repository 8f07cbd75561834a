import type { OpenMandate } from '../model/mandate.js';
import { Refused } from '../model/refusal.js';
import type { Snapshot, Store, Values } from '../model/store.js';
import { type Claim, openRecordOf } from './claim.js';
import { digestOf } from './names.js';
import type { OperatorSettings } from './operator.js';
import { readRecord, writeOf } from './records.js';
import { apply } from './transact.js';

// A revocation takes the place of the open mandate's own record. Every use of it, and of its delegates, reads that
// record anyway, so it costs a payment nothing, and an earlier release takes it for spent.

const REFERENCE = /^open\.([\w-]{20})\.([\w-]{6})$/;

const tagOf = (namespace: string) => digestOf([namespace]).slice(0, 6);

/** A key means nothing in another namespace, so the reference says which it is from. */
export const referenceTo = (key: string, namespace: string) => `open.${key}.${tagOf(namespace)}`;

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
  const keepMs = Number.POSITIVE_INFINITY;
  const keys =
    typeof revoked === 'string'
      ? [keyIn(revoked, settings)]
      : revoked.map((open) => openRecordOf(open, settings.namespace, keepMs).key);
  const decide = ({ values }: Snapshot) =>
    keys.flatMap((key) =>
      readRecord(values, key)?.type === 'revoked' ? [] : writeOf(key, { type: 'revoked' }, keepMs),
    );
  // As a claim must, it has to outlive a failover.
  await apply(store, { keys, now: settings.now(), decide, isClaim: true });
}

function keyIn(reference: string, { namespace, isAnyNamespace }: OperatorSettings): string {
  const [, key, tag] = REFERENCE.exec(reference) ?? [];
  if (!isAnyNamespace && tag !== tagOf(namespace)) {
    throw new Error(
      "ztrv: that reference is from another namespace. Revoke it there, or give the open mandate's text.",
    );
  }
  return key as string;
}
