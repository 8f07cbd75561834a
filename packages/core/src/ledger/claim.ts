import type { Allowance } from '../checks/allowance.js';
import type { Allowances } from '../checks/constraints.js';
import { lastAcceptable } from '../checks/freshness.js';
import type { Settings } from '../config/settings.js';
import type { Context, VerifiedContext } from '../context.js';
import { canonicalJson, quoted } from '../encoding/canonical-json.js';
import { sha256 } from '../encoding/hash.js';
import type { Mandate } from '../mandate.js';
import type { Retry } from '../submission.js';
import type { Fingerprint } from './records.js';

export interface Hold {
  key: string;
  keepMs: number;
}

/** The records that one request takes, all or none. */
export interface Claim {
  now: number;
  mandates: Hold[];
  /** The key that the attempt is named after: its first purchase, where it has one. */
  headKey: string;
  purchases: Hold[];
  grants: (Hold & { allowance: Allowance | undefined })[];
  retry: (Hold & { request: Fingerprint }) | undefined;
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

const shorten = (digest: string) => digest.slice(0, KEY_LENGTH);
const shortHash = (text: string) => sha256(text).then(shorten);
const digestOf = (parts: readonly unknown[]) => shortHash(JSON.stringify(parts));

export async function claimOf(spending: Spending, settings: Settings): Promise<Claim> {
  const { mandates, context, allowances, retry } = spending;
  const { namespace, clockTolerance, purchaseRetention, idempotency } = settings;
  const now = settings.now();
  // The same text as `digestOf` would hash, put together without a list to serialise.
  const keyOf = (type: string, name: readonly string[]) =>
    shortHash(`[${quoted(namespace)},"${type}",${name.map(quoted).join()}]`);
  // This clock and that of the node which next sees the mandate can each be off by the tolerance.
  const keepUntil = (second: number) => Math.ceil((second + 2 * clockTolerance + 1) * 1000 - now);

  const spent: Hold[] = [];
  for (const mandate of mandates) {
    spent.push({ key: await keyOf('mandate', mandate.name), keepMs: keepUntil(lastAcceptable(mandate, settings)) });
  }
  const keepFor = (seconds: number) => Math.max(Math.ceil(seconds * 1000), ...spent.map(({ keepMs }) => keepMs));
  const main = mandates[0] as Mandate;

  const purchases: Hold[] = [];
  const grants: Claim['grants'] = [];
  let oldestSignedAt = Number.POSITIVE_INFINITY;
  for (const mandate of mandates) {
    for (const name of purchaseNames(mandate, context.checkoutId ?? main.boundTo.checkout?.id, context)) {
      purchases.push({ key: await keyOf('purchase', name), keepMs: keepFor(purchaseRetention) });
    }
    for (const grant of mandate.grants) {
      const keepMs = keepUntil(grant.presentableUntil + clockTolerance);
      grants.push({ key: await keyOf('open', grant.name), keepMs, allowance: allowances?.get(grant) });
    }
    oldestSignedAt = Math.min(oldestSignedAt, mandate.lifetime.oldestSignedAt * 1000);
  }
  // A nonce can return once its record has lapsed, and then it has a later time.
  const headKey = purchases[0]?.key ?? (await keyOf('attempt', [(spent[0] as Hold).key, `${main.lifetime.signedAt}`]));
  const claim: Claim = { now, mandates: spent, headKey, purchases, grants, retry: undefined, oldestSignedAt };

  if (retry && idempotency) {
    const bought = main.purchase ?? main.boundTo.contextHash;
    const key = await digestOf([namespace, 'retry', context.merchantId, retry.operation, main.kind, bought, retry.key]);
    const keepMs = keepFor(idempotency.retention);
    claim.retry = { key, keepMs, request: await fingerprintOf(spending, spent, retry) };
    // An operator must be able to find an attempt by its id for as long as retries can.
    purchases[0] = { key: headKey, keepMs: Math.max(keepMs, purchases[0]?.keepMs ?? 0) };
  }
  return claim;
}

export function keysOf({ mandates, purchases, grants, retry }: Claim): string[] {
  return purchases.concat(mandates, grants, retry ?? []).map(({ key }) => key);
}

function purchaseNames({ kind, purchase, boundTo }: Mandate, checkoutId: string | undefined, context: VerifiedContext) {
  if (!purchase) return [];
  // A checkout that is signed again has a new hash, so a payment is named by the checkout's id too.
  const names = kind === 'payment' && checkoutId !== undefined ? [['checkout', checkoutId], purchase] : [purchase];
  return names.map((name) => [boundTo.merchantId ?? context.merchantId, kind, ...name]);
}

async function fingerprintOf(
  { mandates, context, given = {} }: Spending,
  spent: Hold[],
  retry: Retry,
): Promise<Fingerprint> {
  const terms = mandates.map(({ kind, boundTo }) => [kind, boundTo.merchantId, boundTo.amount, boundTo.contextHash]);
  const basis = mandates
    .filter(({ kind }) => kind !== 'ztrv')
    .map(({ holder, boundTo }) => [holder?.id, boundTo.checkoutHash?.value, boundTo.audiences]);
  // Where the application's look-up fails on a retry, the sender's own headers must not stand in for it.
  const named = IDENTITY_FIELDS.filter((field) => field in given).map((field) => [field, given[field]]);
  return {
    sender: await digestOf([context.agentId, context.agentAuthenticated === true]),
    named: named.length > 0 ? await digestOf([canonicalJson(named)]) : undefined,
    terms: await digestOf([terms, retry.taskId]),
    basis: basis.length > 0 ? await digestOf(basis) : undefined,
    mandates: await digestOf(spent.map(({ key }) => key)),
    ...retry.body,
  };
}
