import { checkAllowance } from '../checks/allowance.js';
import type { Settings } from '../config/settings.js';
import { Refused } from '../refusal.js';
import type { Snapshot, Values, Write } from '../store/store.js';
import type { Claim, Hold } from './claim.js';
import { attemptId, type Head, isTaken, type Owner, readEntry, writeOf } from './records.js';
import { isUsedBy, UNUSED, usageOf, withUse } from './tally.js';
import type { Visit } from './visit.js';

const replayed = (message: string) => new Refused('mandate_replayed', message);

/**
 * The writes that take a claim's records, or the refusal that says why not. Records that the visit holds already
 * pass, which makes a second mount harmless, and a command that was sent twice.
 */
export function spend(claim: Claim, snapshot: Snapshot, visit: Visit, settings: Settings): Write[] {
  const { values } = snapshot;
  const { owner } = visit;
  checkUnspent(claim, values, owner);
  if (mayBeForgotten(claim, snapshot, settings)) {
    throw new Refused(
      'store_reset',
      'This server lost its records after the mandate, or one that it rests on, was signed, so it may have been ' +
        'used. Check that the purchase was not made, then obtain a new authorisation.',
    );
  }

  const holds = claim.purchases.concat(claim.mandates);
  for (const { key } of holds) {
    const entry = readEntry(values, key);
    if (entry?.type === 'free') visit.generation = Math.max(visit.generation, entry.generation);
  }
  const writes = holds.map(({ key, keepMs }) =>
    key === claim.headKey
      ? writeOf(key, headOf(claim, values, visit), keepMs)
      : { key, keepMs, value: heldAs(values, key, owner) },
  );
  for (const grant of claim.grants) writes.push(useGrant(grant, values, owner, claim.now));
  if (claim.retry) {
    const { key, keepMs, request } = claim.retry;
    const id = attemptId(claim.headKey, visit.generation);
    writes.push(writeOf(key, { type: 'attempt', owner, id, at: claim.now, request }, keepMs));
  }
  return writes;
}

export function checkUnspent({ mandates, purchases, grants }: Claim, values: Values, owner: Owner): void {
  if (values.size === 0) return;
  const isSpent = ({ key }: Hold) => isTaken(readEntry(values, key), owner);
  if (mandates.some(isSpent)) {
    throw replayed('The mandate has been used. For the answer to a retry, send the Idempotency-Key of the first try.');
  }
  if (purchases.some(isSpent)) {
    throw replayed('This purchase has been made, or is being made, under another signature. Look the order up.');
  }
  const isCounted = (grant: Claim['grants'][number]) =>
    grant.allowance && readEntry(values, grant.key)?.type === 'tally';
  if (grants.some((grant) => isSpent(grant) && !isCounted(grant))) {
    throw replayed('An open mandate of this chain is for one purchase, and has been used. Obtain a new one.');
  }
}

/** Whether the owner has the record that any other request for the same authorisation would need. */
export function isHeldBy({ purchases, mandates }: Claim, values: Values, owner: Owner): boolean {
  const entry = readEntry(values, ((purchases[0] ?? mandates[0]) as Hold).key);
  return isTaken(entry) && !isTaken(entry, owner);
}

/** A signer's clock can be ahead of a node's by the tolerance, and that node's ahead of the one that saw the loss. */
export function mayBeForgotten({ oldestSignedAt }: Claim, { lostAt }: Snapshot, { clockTolerance }: Settings): boolean {
  return lostAt !== undefined && oldestSignedAt <= lostAt + 2 * clockTolerance * 1000;
}

function headOf(claim: Claim, values: Values, { owner, generation }: Visit): Head {
  const entry = readEntry(values, claim.headKey);
  const outer = entry?.type === 'head' ? entry : undefined;
  const union = (keys: string[] = [], holds: Hold[]) => [...new Set([...keys, ...holds.map(({ key }) => key)])];
  return {
    type: 'head',
    owner,
    generation,
    mandates: union(outer?.mandates, claim.mandates),
    held: union(outer?.held, [...claim.purchases.slice(1), ...claim.grants]),
    retry: outer?.retry ?? claim.retry?.key,
  };
}

function useGrant(
  { key, keepMs, allowance }: Claim['grants'][number],
  values: Values,
  owner: Owner,
  now: number,
): Write {
  const entry = readEntry(values, key);
  const tally = entry?.type === 'tally' ? entry : UNUSED;
  if (isUsedBy(tally, owner)) return writeOf(key, tally, keepMs);
  if (!allowance || entry?.type === 'spent') return writeOf(key, { type: 'spent', owner }, keepMs);

  checkAllowance(allowance, usageOf(tally), now);
  return writeOf(key, withUse(tally, owner, allowance.amount, now), keepMs);
}

/** Another mount may have made the record its head. */
function heldAs(values: Values, key: string, owner: Owner): string {
  return readEntry(values, key)?.type === 'head' ? (values.get(key) as string) : owner;
}
