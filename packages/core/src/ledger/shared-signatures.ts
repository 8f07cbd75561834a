import type { Values, Write } from '../model/store.js';
import type { Claim, ClaimedRecord } from './claim.js';
import { isTaken, readRecord, writeOf } from './records.js';

// One signature can cover several mandates, and each has its own record. Earlier releases kept one record for all of
// them. Where they have used it, nobody can say for which mandate, so it goes on standing for all. Otherwise it is
// marked as split, and they refuse what they could not count.

const hasSharedKey = ({ sharedKey }: ClaimedRecord) => sharedKey !== undefined;

/** Whether an earlier release has used the signature, whose record then stands for each of its mandates. */
export function standsForAll(sharedKey: string, values: Values): boolean {
  const shared = readRecord(values, sharedKey);
  return isTaken(shared) && shared?.type !== 'split';
}

/** The claim, on the records that stand for its mandates in this store. */
export function onRecordsInUse(claim: Claim, values: Values): Claim {
  if (!claim.mandates.some(hasSharedKey) && !claim.openMandates.some(hasSharedKey)) return claim;
  function inUse<Claimed extends ClaimedRecord>(claimed: Claimed): Claimed {
    const { sharedKey } = claimed;
    const isShared = sharedKey !== undefined && standsForAll(sharedKey, values);
    return isShared ? { ...claimed, key: sharedKey, sharedKey: undefined } : claimed;
  }
  return { ...claim, mandates: claim.mandates.map(inUse), openMandates: claim.openMandates.map(inUse) };
}

export function splitWrites({ mandates, openMandates }: Claim): Write[] {
  const sharing = [...mandates.filter(hasSharedKey), ...openMandates.filter(hasSharedKey)];
  return sharing.map(({ sharedKey, keepMs }) => writeOf(sharedKey as string, { type: 'split' }, keepMs));
}
