import type { Allowance } from '../checks/allowance.js';
import type { Allowances } from '../checks/constraints.js';
import { lastAcceptable } from '../checks/freshness.js';
import { receiptReference } from '../encoding/receipt-reference.js';
import type { Context, VerifiedContext } from '../model/context.js';
import type { Mandate, OpenMandate } from '../model/mandate.js';
import type { ReceiptTerms } from '../model/receipts.js';
import type { Retry } from '../model/retry.js';
import { type ClaimedKey, claimedKeyOf } from './idempotency-key.js';
import { digestOf, keyBeside } from './names.js';
import type { HeadRecord, Owner } from './records.js';
import { inMs, type LedgerSettings } from './settings.js';

/** A record that a claim takes, and for how long. */
export interface ClaimedRecord {
  key: string;
  keepMs: number;
  /** For one of several mandates under one signature: the key of that signature. */
  sharedKey?: string | undefined;
}

export interface ClaimedOpenMandate extends ClaimedRecord {
  mandate: OpenMandate;
  /** Where it is recurring: its limits, and the record of this payment. */
  use: (ClaimedRecord & { allowance: Allowance }) | undefined;
}

/** The records that one request takes, all or none. */
export interface Claim {
  now: number;
  mandates: ClaimedRecord[];
  purchases: ClaimedRecord[];
  openMandates: ClaimedOpenMandate[];
  retry: ClaimedKey | undefined;
  /** The record that the attempt is named after: its first purchase, where it has one. */
  head: ClaimedRecord;
  /** What is needed to finish the attempt from another process. */
  facts: { namespace: string } & ReceiptTerms & Pick<HeadRecord, 'checkoutId' | 'amount'>;
  /** Milliseconds. */
  oldestSignedAt: number;
}

export interface Spending {
  owner: Owner;
  /** The first is the one that the result describes. */
  mandates: readonly Mandate[];
  context: VerifiedContext;
  /** The application's own part of `context`. */
  given?: Context | undefined;
  allowances?: Allowances;
  retry?: Retry | undefined;
  /** The checkout that the request itself names. */
  requestedCheckoutId?: string | undefined;
}

/** Nobody has signed the id that a request names, so it must not be able to swell a record. */
const LONGEST_REQUESTED_ID = 256;

export function claimOf(spending: Spending, settings: LedgerSettings): Claim {
  const { owner, mandates, context, allowances, retry } = spending;
  const { namespace, clockTolerance, purchaseRetention, unresolvedRetention, idempotency } = settings;
  const now = settings.now();
  const keyOf = (type: string, name: readonly string[]) => digestOf([namespace, type, ...name]);
  // This clock and that of the node which next sees the mandate can each be off by the tolerance.
  const keepUntil = (second: number) => Math.ceil((second + 2 * clockTolerance + 1) * 1000 - now);

  const spent = mandates.map((mandate) =>
    recordAt(keyOf('mandate', mandate.name), mandate.position, keepUntil(lastAcceptable(mandate, settings))),
  );
  const longestMs = spent.reduce((longest, { keepMs }) => Math.max(longest, keepMs), Number.NEGATIVE_INFINITY);
  // It goes into JSON, which has no Infinity.
  const keepFor = (seconds: number) => Math.min(Math.max(inMs(seconds), longestMs), Number.MAX_SAFE_INTEGER);
  const main = mandates[0] as Mandate;
  const checkoutId = context.checkoutId ?? main.boundTo.checkout?.id;

  const purchases: ClaimedRecord[] = [];
  const openMandates: ClaimedOpenMandate[] = [];
  let oldestSignedAt = Number.POSITIVE_INFINITY;
  for (const mandate of mandates) {
    for (const name of purchaseNames(mandate, checkoutId, context)) {
      purchases.push({ key: keyOf('purchase', name), keepMs: keepFor(purchaseRetention) });
    }
    for (const open of mandate.openMandates) {
      const record = openRecordOf(open, namespace, keepUntil(open.presentableUntil + clockTolerance));
      const allowance = allowances?.get(open);
      const keepMs = Math.min(record.keepMs, keepFor(Math.max(purchaseRetention, unresolvedRetention)));
      const use = allowance && { key: keyBeside(record.key, owner), keepMs, allowance };
      openMandates.push({ mandate: open, use, ...record });
    }
    oldestSignedAt = Math.min(oldestSignedAt, mandate.lifetime.oldestSignedAt * 1000);
  }

  const key = retry && idempotency && claimedKeyOf(spending, retry, spent, namespace, keepFor(idempotency.retention));
  const head = {
    // A nonce can return once its record has lapsed, and then it has a later time.
    key: purchases[0]?.key ?? keyOf('attempt', [(spent[0] as ClaimedRecord).key, `${main.lifetime.signedAt}`]),
    // An operator must be able to find an attempt by its id for as long as retries can.
    keepMs: Math.max(purchases[0]?.keepMs ?? 0, key?.keepMs ?? 0) || keepFor(purchaseRetention),
  };
  const { requestedCheckoutId = '' } = spending;
  const facts = {
    namespace,
    merchantId: context.merchantId,
    checkoutId:
      checkoutId ?? ((requestedCheckoutId.length <= LONGEST_REQUESTED_ID && requestedCheckoutId) || undefined),
    amount: context.amount ?? mandates.findLast(({ boundTo }) => boundTo.amount)?.boundTo.amount,
    references: referencesOf(mandates, settings),
  };
  return { now, mandates: spent, purchases, openMandates, retry: key, head, facts, oldestSignedAt };
}

/** A mandate alone has no head, and so costs one record. */
export const hasHead = ({ purchases, retry }: Claim) => purchases.length > 0 || retry !== undefined;

/** The head, and whatever else names the purchase. */
export function purchaseKeysOf(claim: Claim): string[] {
  if (claim.purchases.length > 0) return claim.purchases.map(({ key }) => key);
  return hasHead(claim) ? [claim.head.key] : [];
}

export function openKeysOf({ openMandates }: Claim): string[] {
  const keys: string[] = [];
  for (const { key, use } of openMandates) {
    keys.push(key);
    if (use) keys.push(use.key);
  }
  return keys;
}

/** The tally of its first recurring open mandate, which every payment from that mandate changes. */
export function busyKeyOf({ openMandates }: Claim): string | undefined {
  return openMandates.find(({ use }) => use)?.key;
}

/** Every key that a decision on the claim reads. */
export function keysOf(claim: Claim): string[] {
  const { mandates, openMandates, retry } = claim;
  const keys = purchaseKeysOf(claim);
  for (const { key } of mandates) keys.push(key);
  keys.push(...openKeysOf(claim));
  for (const { sharedKey } of mandates) if (sharedKey) keys.push(sharedKey);
  for (const { sharedKey } of openMandates) if (sharedKey) keys.push(sharedKey);
  if (retry) keys.push(retry.key, retry.formerKey);
  return keys;
}

/** The key of an open mandate's record, and for one of several under a signature, that of the signature. */
export function openRecordOf(
  { name, position }: Pick<OpenMandate, 'name' | 'position'>,
  namespace: string,
  keepMs: number,
) {
  return recordAt(digestOf([namespace, 'open', ...name]), position, keepMs);
}

function referencesOf(mandates: readonly Mandate[], { receipts }: LedgerSettings): ReceiptTerms['references'] {
  let references: ReceiptTerms['references'];
  for (const { kind, closing } of mandates) {
    if (closing) references = { ...references, [kind]: receiptReference(closing, receipts?.reference ?? 'sd_hash') };
  }
  return references;
}

function recordAt(key: string, position: number | undefined, keepMs: number): ClaimedRecord {
  return position === undefined ? { key, keepMs } : { key: keyBeside(key, position), keepMs, sharedKey: key };
}

function purchaseNames({ kind, purchase, boundTo }: Mandate, checkoutId: string | undefined, context: VerifiedContext) {
  if (!purchase) return [];
  // A checkout that is signed again has a new hash, so a payment is named by the checkout's id too.
  const names = kind === 'payment' && checkoutId !== undefined ? [['checkout', checkoutId], purchase] : [purchase];
  return names.map((name) => [boundTo.merchantId ?? context.merchantId, kind, ...name]);
}
