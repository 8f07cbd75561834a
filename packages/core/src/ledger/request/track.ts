import { extend } from '../payment/extend.js';
import { idOf } from '../payment/id.js';
import { lastActorOf, logged, type Payment } from '../payment/state.js';
import { inMs, type LedgerSettings } from '../settings.js';
import { paymentNamed } from '../stored/decode.js';
import { aliasWriteOf, encode } from '../stored/encode.js';
import { isTaken } from '../stored/format-2.js';
import { referenceKeyOf } from '../stored/names.js';
import type { Records } from '../stored/records.js';
import type { Step } from '../transaction.js';

/**
 * Gives a payment its reference. The result is that payment, or else the reason why it cannot have it. `remembered` is
 * the reference that its handler has tracked before, which the store may have lost.
 */
export function track(
  records: Records,
  payment: Payment | undefined,
  reference: string,
  remembered: string | undefined,
  { now, purchaseRetention }: LedgerSettings,
): Step<Payment | string> {
  if (!payment) return { result: 'the store has no record of this attempt' };
  const { state, owner, facts } = payment;
  if (state === 'released') return { result: 'this attempt has been released' };
  if (state === 'completed' && lastActorOf(payment) !== 'handler') return { result: 'this attempt has been settled' };
  // A reconciler is asked about one reference. It would decline an attempt that had paid under the other.
  if ((facts.reference ?? remembered ?? reference) !== reference)
    return { result: 'this attempt has another reference already' };

  const key = referenceKeyOf({ ...facts, reference });
  const earlier = isTaken(records.at(key), owner) ? paymentNamed(records, key) : undefined;
  // A processor may let a charge that was declined be tried again.
  if (earlier && earlier.state !== 'released') return { result: `attempt ${idOf(earlier)} has that reference` };

  const noted = facts.reference === undefined ? logged(payment, 'tracked', Math.floor(now()), 'handler') : payment;
  // A processor knows it now, so even a mandate alone must be remembered: for its webhooks, and for a refund.
  const keepMs = Math.min(inMs(purchaseRetention), Number.MAX_SAFE_INTEGER);
  const tracked = extend(noted, { facts: { reference }, holds: { lookUps: [key], keepMs } });
  const writes = encode(tracked, records).filter((write) => write.key !== key);
  return { result: tracked, writes: [...writes, aliasWriteOf(key, tracked)] };
}
