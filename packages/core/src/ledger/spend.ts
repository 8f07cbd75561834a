import { checkAllowance } from '../checks/allowance.js';
import { Refused } from '../model/refusal.js';
import type { Snapshot, Values, Write } from '../model/store.js';
import type { Attempt } from './attempt.js';
import type { Claim, ClaimedRecord } from './claim.js';
import { attemptId, type HeadRecord, isTaken, type Owner, readRecord, writeOf } from './records.js';
import type { LedgerSettings } from './settings.js';
import { isUsedBy, UNUSED, usageOf, withUse } from './tally.js';

const replayed = (message: string) => new Refused('mandate_replayed', message);

/**
 * The writes that take a claim's records, or the refusal that says why not. Records that the attempt holds already
 * pass, which makes a second mount harmless, and a command that was sent twice.
 */
export function spend(claim: Claim, snapshot: Snapshot, attempt: Attempt, settings: LedgerSettings): Write[] {
  const { values } = snapshot;
  const { owner } = attempt;
  checkUnspent(claim, values, owner);
  if (mayBeForgotten(claim, snapshot, settings)) {
    throw new Refused(
      'store_reset',
      'This server lost its records after the mandate, or one that it rests on, was signed, so it may have been ' +
        'used. Check that the purchase was not made, then obtain a new authorisation.',
    );
  }

  const taken = claim.purchases.concat(claim.mandates);
  for (const { key } of taken) {
    const record = readRecord(values, key);
    if (record?.type === 'free') attempt.generation = Math.max(attempt.generation, record.generation);
  }
  const writes = taken.map(({ key, keepMs }) =>
    key === claim.headKey
      ? writeOf(key, headOf(claim, values, attempt), keepMs)
      : { key, keepMs, value: heldAs(values, key, owner) },
  );
  for (const open of claim.openMandates) writes.push(useOpenMandate(open, values, owner, claim.now));
  if (claim.retry) {
    const { key, keepMs, request } = claim.retry;
    const id = attemptId(claim.headKey, attempt.generation);
    writes.push(writeOf(key, { type: 'attempt', owner, id, at: claim.now, request }, keepMs));
  }
  return writes;
}

export function checkUnspent({ mandates, purchases, openMandates }: Claim, values: Values, owner: Owner): void {
  if (values.size === 0) return;
  const isSpent = ({ key }: ClaimedRecord) => isTaken(readRecord(values, key), owner);
  if (mandates.some(isSpent)) {
    throw replayed('The mandate has been used. For the answer to a retry, send the Idempotency-Key of the first try.');
  }
  if (purchases.some(isSpent)) {
    throw replayed('This purchase has been made, or is being made, under another signature. Look the order up.');
  }
  const isCounted = (open: Claim['openMandates'][number]) =>
    open.allowance && readRecord(values, open.key)?.type === 'tally';
  if (openMandates.some((open) => isSpent(open) && !isCounted(open))) {
    throw replayed('An open mandate of this chain is for one purchase, and has been used. Obtain a new one.');
  }
}

/** Whether the owner has the record that any other request for the same authorisation would need. */
export function isHeldBy({ purchases, mandates }: Claim, values: Values, owner: Owner): boolean {
  const record = readRecord(values, ((purchases[0] ?? mandates[0]) as ClaimedRecord).key);
  return isTaken(record) && !isTaken(record, owner);
}

/** A signer's clock can be ahead of a node's by the tolerance, and that node's ahead of the one that saw the loss. */
export function mayBeForgotten(
  { oldestSignedAt }: Claim,
  { lostAt }: Snapshot,
  { clockTolerance }: LedgerSettings,
): boolean {
  return lostAt !== undefined && oldestSignedAt <= lostAt + 2 * clockTolerance * 1000;
}

function headOf(claim: Claim, values: Values, { owner, generation }: Attempt): HeadRecord {
  const record = readRecord(values, claim.headKey);
  const outer = record?.type === 'head' ? record : undefined;
  const union = (keys: string[] = [], taken: ClaimedRecord[]) => [
    ...new Set([...keys, ...taken.map(({ key }) => key)]),
  ];
  return {
    type: 'head',
    owner,
    generation,
    mandates: union(outer?.mandates, claim.mandates),
    held: union(outer?.held, [...claim.purchases.slice(1), ...claim.openMandates]),
    retry: outer?.retry ?? claim.retry?.key,
  };
}

function useOpenMandate(
  { key, keepMs, allowance }: Claim['openMandates'][number],
  values: Values,
  owner: Owner,
  now: number,
): Write {
  const record = readRecord(values, key);
  const tally = record?.type === 'tally' ? record : UNUSED;
  if (isUsedBy(tally, owner)) return writeOf(key, tally, keepMs);
  if (!allowance || record?.type === 'spent') return writeOf(key, { type: 'spent', owner }, keepMs);

  checkAllowance(allowance, usageOf(tally), now);
  return writeOf(key, withUse(tally, owner, allowance.amount, now), keepMs);
}

/** Another mount may have made the record its head. */
function heldAs(values: Values, key: string, owner: Owner): string {
  return readRecord(values, key)?.type === 'head' ? (values.get(key) as string) : owner;
}
