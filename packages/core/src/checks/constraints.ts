import { platform } from '#platform';
import type { ConstraintCheck } from '../config/options.js';
import type { Settings } from '../config/settings.js';
import type { VerifiedContext } from '../context.js';
import { canonicalJson } from '../encoding/canonical-json.js';
import { isObject, type JsonObject } from '../encoding/json.js';
import type { Grant, Mandate } from '../mandate.js';
import type { HashAlgorithm } from '../platform/platform.js';
import { label, Refused } from '../refusal.js';
import { type Allowance, allowanceOf } from './allowance.js';
import { type Purchase, RULES, refersTo, unresolved, violated } from './rules.js';

/** The open mandates that may be used again, with their limits. Any other is single-use. */
export type Allowances = ReadonlyMap<Grant, Allowance>;

/** Checks every limit that needs no history, and returns those that do. */
export async function checkConstraints(
  mandates: readonly Mandate[],
  context: VerifiedContext,
  settings: Settings,
): Promise<Allowances> {
  const allowances = new Map<Grant, Allowance>();
  const checkoutMandate = mandates.find(({ kind }) => kind === 'checkout');
  const openCheckouts = checkoutMandate?.grants ?? [];
  // Once for each algorithm, however many links refer to them. Only a payment can.
  const hashes: { [Name in HashAlgorithm]?: string[] } = {};
  for (const { hashAlgorithm } of mandates.find(({ kind }) => kind === 'payment')?.grants ?? []) {
    hashes[hashAlgorithm] ??= await Promise.all(
      openCheckouts.map(({ presentation }) => platform.digest(hashAlgorithm, presentation)),
    );
  }

  for (const mandate of mandates) {
    for (const grant of mandate.grants) {
      const openCheckoutHashes = hashes[grant.hashAlgorithm] ?? [];
      await checkGrant(grant, { mandate, checkoutMandate, openCheckoutHashes, context, now: settings.now() }, settings);
      const allowance = allowanceOf(grant, mandate.boundTo.amount);
      if (allowance) allowances.set(grant, allowance);
    }
  }

  const recurring = [...allowances.keys()];
  for (const [index, grant] of openCheckouts.entries()) {
    const isCounted = recurring.some((payment) => {
      const hash = hashes[payment.hashAlgorithm]?.[index];
      return hash && payment.signerId === grant.signerId && refersTo(payment, hash);
    });
    if (isCounted || context.processorEnforcesRecurrence) allowances.set(grant, { amount: 0, rates: [], budgets: [] });
  }
  return allowances;
}

async function checkGrant(grant: Grant, purchase: Purchase, settings: Settings): Promise<void> {
  const { mandate } = purchase;
  if (grant.isPartlyWithheld && !usesDecoys(mandate, grant, settings)) {
    throw unresolved('A part of an open mandate is not disclosed, and could be a limit. Disclose all of it.');
  }
  for (const [name, value] of Object.entries(grant.presets)) {
    if (!Object.hasOwn(mandate.claims, name) || canonicalJson(mandate.claims[name]) !== canonicalJson(value)) {
      throw violated(`The closed mandate does not keep the claim ${label(name)} as the open mandate fixed it.`);
    }
  }
  for (const constraint of grant.constraints) {
    const type = constraint.type as string;
    const rule = RULES.get(type);
    if (rule && type.startsWith(`${mandate.kind}.`)) rule(constraint, purchase);
    else await checkCustom(constraint, purchase, settings.constraints.get(type));
  }
}

function usesDecoys({ issuer }: Mandate, { signerId }: Grant, { allowDecoys }: Settings): boolean {
  if (typeof allowDecoys === 'boolean') return allowDecoys;
  // What is known of the issuer's habits says nothing of a link that an agent signed.
  return signerId === issuer.id && allowDecoys.some((name) => name === issuer.id || name === issuer.kid);
}

async function checkCustom(constraint: JsonObject, purchase: Purchase, check: ConstraintCheck | undefined) {
  const name = label(constraint.type);
  if (!check) throw unresolved(`The constraint ${name} is not one that this verifier can check on this mandate.`);

  const { mandate, checkoutMandate, context, now } = purchase;
  const checkout = checkoutMandate?.boundTo.checkout?.claims;
  let verdict: unknown;
  try {
    verdict = await check(constraint, { mandate: mandate.claims, checkout, context, now });
  } catch (cause) {
    throw new Refused('verifier_error', `This server failed to check the constraint ${name}.`, { cause });
  }
  if (verdict !== true) throw violated(`The constraint ${name} is not met.`);
}

/** Reads the `constraints` option. */
export function customConstraints(option: unknown = {}): ReadonlyMap<string, ConstraintCheck> {
  if (!isObject(option) || Object.values(option).some((check) => typeof check !== 'function')) {
    throw new Error('it must be an object with a function for each constraint type');
  }
  const taken = Object.keys(option).find((type) => RULES.has(type));
  if (taken) throw new Error(`"${taken}" is AP2's own, and cannot be replaced`);
  return new Map(Object.entries(option as Record<string, ConstraintCheck>));
}
