import type { Allowance } from '../checks/allowance.js';
import type { Allowances } from '../checks/constraints.js';
import { lastAcceptable } from '../checks/freshness.js';
import { canonicalJson } from '../encoding/canonical-json.js';
import { sha256 } from '../encoding/hash.js';
import type { Context, VerifiedContext } from '../model/context.js';
import type { Mandate } from '../model/mandate.js';
import type { Retry } from '../model/retry.js';
import type { Fingerprint } from './records.js';
import type { LedgerSettings } from './settings.js';

/** A record that a claim takes, and for how long. */
export interface ClaimedRecord {
  key: string;
  keepMs: number;
}

/** The records that one request takes, all or none. */
export interface Claim {
  now: number;
  mandates: ClaimedRecord[];
  /** The key that the attempt is named after: its first purchase, where it has one. */
  headKey: string;
  purchases: ClaimedRecord[];
  openMandates: (ClaimedRecord & { allowance: Allowance | undefined })[];
  retry: (ClaimedRecord & { request: Fingerprint }) | undefined;
  /** Milliseconds. */
  oldestSignedAt: number;
}

export interface Spending {
  /** The first is the one that the result describes. */
  mandates: readonly Mandate[];
  context: VerifiedContext;
  /** The application's own part of `context`. */
  given?: Context | undefined;
  allowances?: Allowances;
  retry?: Retry | undefined;
}

/** 120 bits. */
const KEY_LENGTH = 20;
const IDENTITY_FIELDS = ['agentId', 'taskId', 'attributes'] as const;

const digestOf = (parts: readonly unknown[]) => sha256(JSON.stringify(parts)).slice(0, KEY_LENGTH);

export function claimOf(spending: Spending, settings: LedgerSettings): Claim {
  const { mandates, context, allowances, retry } = spending;
  const { namespace, clockTolerance, purchaseRetention, idempotency } = settings;
  const now = settings.now();
  const keyOf = (type: string, name: readonly string[]) => digestOf([namespace, type, ...name]);
  // This clock and that of the node which next sees the mandate can each be off by the tolerance.
  const keepUntil = (second: number) => Math.ceil((second + 2 * clockTolerance + 1) * 1000 - now);

  const spent = mandates.map((mandate) => ({
    key: keyOf('mandate', mandate.name),
    keepMs: keepUntil(lastAcceptable(mandate, settings)),
  }));
  const keepFor = (seconds: number) => Math.max(Math.ceil(seconds * 1000), ...spent.map(({ keepMs }) => keepMs));
  const main = mandates[0] as Mandate;

  const purchases: ClaimedRecord[] = [];
  const openMandates: Claim['openMandates'] = [];
  let oldestSignedAt = Number.POSITIVE_INFINITY;
  for (const mandate of mandates) {
    for (const name of purchaseNames(mandate, context.checkoutId ?? main.boundTo.checkout?.id, context)) {
      purchases.push({ key: keyOf('purchase', name), keepMs: keepFor(purchaseRetention) });
    }
    for (const open of mandate.openMandates) {
      const keepMs = keepUntil(open.presentableUntil + clockTolerance);
      openMandates.push({ key: keyOf('open', open.name), keepMs, allowance: allowances?.get(open) });
    }
    oldestSignedAt = Math.min(oldestSignedAt, mandate.lifetime.oldestSignedAt * 1000);
  }
  // A nonce can return once its record has lapsed, and then it has a later time.
  const headKey = purchases[0]?.key ?? keyOf('attempt', [(spent[0] as ClaimedRecord).key, `${main.lifetime.signedAt}`]);
  const claim: Claim = { now, mandates: spent, headKey, purchases, openMandates, retry: undefined, oldestSignedAt };

  if (retry && idempotency) {
    const bought = main.purchase ?? main.boundTo.contextHash;
    const key = digestOf([namespace, 'retry', context.merchantId, retry.operation, main.kind, bought, retry.key]);
    const keepMs = keepFor(idempotency.retention);
    claim.retry = { key, keepMs, request: fingerprintOf(spending, spent, retry) };
    // An operator must be able to find an attempt by its id for as long as retries can.
    purchases[0] = { key: headKey, keepMs: Math.max(keepMs, purchases[0]?.keepMs ?? 0) };
  }
  return claim;
}

export function keysOf({ mandates, purchases, openMandates, retry }: Claim): string[] {
  return purchases.concat(mandates, openMandates, retry ?? []).map(({ key }) => key);
}

function purchaseNames({ kind, purchase, boundTo }: Mandate, checkoutId: string | undefined, context: VerifiedContext) {
  if (!purchase) return [];
  // A checkout that is signed again has a new hash, so a payment is named by the checkout's id too.
  const names = kind === 'payment' && checkoutId !== undefined ? [['checkout', checkoutId], purchase] : [purchase];
  return names.map((name) => [boundTo.merchantId ?? context.merchantId, kind, ...name]);
}

function fingerprintOf({ mandates, context, given = {} }: Spending, spent: ClaimedRecord[], retry: Retry): Fingerprint {
  const terms = mandates.map(({ kind, boundTo }) => [kind, boundTo.merchantId, boundTo.amount, boundTo.contextHash]);
  const basis = mandates
    .filter(({ kind }) => kind !== 'ztrv')
    .map(({ holder, boundTo }) => [holder?.id, boundTo.checkoutHash?.value, boundTo.audiences]);
  // Where the application's look-up fails on a retry, the sender's own headers must not stand in for it.
  const named = IDENTITY_FIELDS.filter((field) => field in given).map((field) => [field, given[field]]);
  return {
    sender: digestOf([context.agentId, context.agentAuthenticated === true]),
    named: named.length > 0 ? digestOf([canonicalJson(named)]) : undefined,
    terms: digestOf([terms, retry.taskId]),
    basis: basis.length > 0 ? digestOf(basis) : undefined,
    mandates: digestOf(spent.map(({ key }) => key)),
    ...retry.body,
  };
}
