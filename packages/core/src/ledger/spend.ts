import { type Allowance, checkAllowance, remainingOf, type Usage } from '../checks/allowance.js';
import type { Remaining } from '../model/decision.js';
import { Refused } from '../model/refusal.js';
import type { Snapshot, Values, Write } from '../model/store.js';
import type { Attempt } from './attempt.js';
import { type Claim, type ClaimedOpenMandate, type ClaimedRecord, hasHead } from './claim.js';
import { headOf, headWrites } from './head.js';
import type { ClaimedKey } from './idempotency-key.js';
import { attemptId, firstGeneration, parseAttemptId } from './ids.js';
import { type IdempotencyRecord, isTaken, type Owner, readRecord, type UseRecord, writeOf } from './records.js';
import { checkNotRevoked } from './revocation.js';
import type { LedgerSettings } from './settings.js';
import { splitWrites } from './shared-signatures.js';
import { keyWrite } from './stored-answers.js';
import { UNUSED, usageOf, withUse } from './tally.js';
import { afterWrites } from './transact.js';

const replayed = (message: string) => new Refused('mandate_replayed', message);

/**
 * The writes that take a claim's records, or the refusal that says why not. Records that the attempt holds already
 * pass, which makes a second mount harmless, and a command that was sent twice. `unresolvedMs` is how long the purchase and
 * the key must last if no answer ever comes.
 */
export function spend(
  claim: Claim,
  snapshot: Snapshot,
  attempt: Attempt,
  unresolvedMs: number,
  settings: LedgerSettings,
): Write[] {
  const { values } = snapshot;
  const { owner } = attempt;
  checkNotReleased(claim, values, attempt);
  checkUnspent(claim, values, owner);
  if (mayBeForgotten(claim, snapshot, settings)) {
    throw new Refused(
      'store_reset',
      'This server lost its records after the mandate, or one that it rests on, was signed, so it may have been ' +
        'used. Check that the purchase was not made, then obtain a new authorisation.',
    );
  }

  attempt.generation = generationOf(claim, values, attempt);
  const writes = hasHead(claim) ? takePurchase(claim, values, attempt, unresolvedMs) : [];
  for (const { key, keepMs } of claim.mandates) writes.push({ key, keepMs, value: owner });
  for (const open of claim.openMandates) writes.push(...useOpenMandate(open, values, owner, claim.now));
  if (claim.retry) writes.push(...takeKey(claim, claim.retry, values, attempt, unresolvedMs));
  writes.push(...splitWrites(claim));
  return writes;
}

export function checkUnspent(claim: Claim, values: Values, owner: Owner): void {
  const { mandates, purchases, openMandates, head } = claim;
  if (values.size === 0) return;
  const isSpent = ({ key }: ClaimedRecord) => isTaken(readRecord(values, key), owner);
  if (mandates.some(isSpent)) {
    throw replayed('The mandate has been used. For the answer to a retry, send the Idempotency-Key of the first try.');
  }
  if (isSpent(head) || purchases.some(isSpent)) {
    throw replayed('This purchase has been made, or is being made, under another signature. Look the order up.');
  }
  // After those two: a payment that was made must never be told that it was refused.
  checkNotRevoked(claim, values);
  const isCounted = ({ key, use }: ClaimedOpenMandate) => use && readRecord(values, key)?.type === 'tally';
  if (openMandates.some((open) => isSpent(open) && !isCounted(open))) {
    throw replayed('An open mandate of this chain is for one purchase, and has been used. Obtain a new one.');
  }
}

/** An operator can release an attempt between two mounts, or two sendings of a claim. The later must not take it back. */
function checkNotReleased({ head }: Claim, values: Values, { owner, claims }: Attempt): void {
  for (const key of values.keys()) {
    const record = readRecord(values, key);
    if (record?.type !== 'free') continue;
    // Other requests may have come and gone since.
    const isPast = (id: string) => id.startsWith(key) && parseAttemptId(id).generation < record.generation;
    const hasMovedOn = key === head.key && claims.some(({ id }) => isPast(id));
    if (record.owner === owner || hasMovedOn) throw replayed('This request has been released.');
  }
}

/** Whether the owner has the record that any other request for the same authorisation would need. */
export function isHeldBy(claim: Claim, values: Values, owner: Owner): boolean {
  const record = readRecord(values, (hasHead(claim) ? claim.head : (claim.mandates[0] as ClaimedRecord)).key);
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

/** The head's count goes on from its last release. Any other record that was given back can only raise it. */
function generationOf(claim: Claim, values: Values, { owner, generation, claims }: Attempt): number {
  // `values` may be a guess, which knows nothing of the releases that an earlier mount has counted.
  const isLaterMount = claims.length > 0;
  if (values.size === 0) return Math.max(firstGeneration(claim.now), isLaterMount ? generation : 0);
  const head = readRecord(values, claim.head.key);
  if (head?.type === 'head') return head.generation;

  const countAt = ({ key }: ClaimedRecord) => {
    const record = readRecord(values, key);
    return record?.type === 'free' ? record.generation : 0;
  };
  const holdsSome = claim.purchases.concat(claim.mandates).some(({ key }) => values.get(key) === owner);
  const own = countAt(claim.head) || firstGeneration(claim.now);
  return Math.max(
    own,
    holdsSome || isLaterMount ? generation : 0,
    ...claim.purchases.concat(claim.mandates).map(countAt),
  );
}

function takePurchase(claim: Claim, values: Values, attempt: Attempt, unresolvedMs: number): Write[] {
  const head = headOf(claim, values, attempt);
  if (claim.purchases.length <= 1) return headWrites(claim.head.key, head, values, claim.now, unresolvedMs);

  // Another mount may have made one of them its head.
  const others = claim.purchases
    .slice(1)
    .filter(({ key }) => readRecord(values, key)?.type !== 'head')
    .map(({ key, keepMs }) => ({ key, value: attempt.owner, keepMs: Math.max(keepMs, unresolvedMs) }));
  const writes = headWrites(claim.head.key, head, afterWrites(values, others), claim.now, unresolvedMs);
  return writes.concat(others.filter(({ key }) => !head.purchases?.includes(key)));
}

function useOpenMandate({ key, keepMs, use }: ClaimedOpenMandate, values: Values, owner: Owner, now: number): Write[] {
  const record = readRecord(values, key);
  if (!use || record?.type === 'spent') return [{ key, keepMs, value: owner }];
  const tally = record?.type === 'tally' ? record : UNUSED;
  if (readRecord(values, use.key)?.type === 'use') return [writeOf(key, tally, keepMs)];

  checkAllowance(use.allowance, usageOf(tally), now);
  const { amount } = use.allowance;
  const counted: UseRecord = { type: 'use', owner, tally: key, amount, at: now, previous: tally.earlier.last };
  return [writeOf(key, withUse(tally, counted), keepMs), writeOf(use.key, counted, use.keepMs)];
}

function takeKey(claim: Claim, retry: ClaimedKey, values: Values, attempt: Attempt, unresolvedMs: number): Write[] {
  const { key, keepMs, request, formerKey } = retry;
  const { owner, generation } = attempt;
  const id = attemptId(claim.head.key, generation);
  const outer = readRecord(values, key);
  // A handler has run since an earlier mount took the key, so the attempt that it was given stays the key's.
  if (outer?.type === 'attempt' && (outer.answer !== undefined || attempt.isHandled)) return [];
  const record: IdempotencyRecord = { type: 'attempt', owner, id, at: claim.now, request, keepMs };
  const writes = [keyWrite(key, record, unresolvedMs)];
  // With no purchase to stop it, an earlier release would run a retry whose mandate was signed afresh.
  const needsMarker = claim.purchases.length === 0 && !isTaken(readRecord(values, formerKey));
  if (needsMarker) writes.push({ key: formerKey, keepMs, value: owner });
  return writes;
}

/** What the claim's recurring open mandates have left once its writes are applied. */
export function remainingAfter(
  { openMandates }: Claim,
  values: Values,
  writes: readonly Write[],
): Remaining | undefined {
  if (!openMandates.some(({ use }) => use)) return undefined;
  const after = afterWrites(values, writes);
  const used = openMandates.flatMap(({ key, use }): [Allowance, Usage][] => {
    const tally = readRecord(after, key);
    return use && tally?.type === 'tally' ? [[use.allowance, usageOf(tally)]] : [];
  });
  return remainingOf(used);
}
