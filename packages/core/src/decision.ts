import type { Settings } from './config/settings.js';
import type { VerifiedContext } from './context.js';
import type { JsonObject } from './encoding/json.js';
import { releaseVisit, type Visit } from './ledger/visit.js';
import type { Mandate, MandateKind } from './mandate.js';
import { type Receipts, receiptsFor } from './receipts/receipts.js';
import type { Refusal } from './refusal.js';

export interface ReleaseOptions {
  /** The agent will send the same mandate again, as after a 3-D Secure or one-time-password challenge. */
  reuse?: boolean;
}

/** The decision that the handler may run, once. */
export interface Accepted {
  ok: true;
  /** Names this attempt at the purchase, until a release. Give it to your processor as the idempotency key. */
  id: string;
  /** The kind of `mandate`. Of several in one request, that is the checkout, else the payment. */
  kind: MandateKind;
  /** The verified claims. For AP2, those of the closed mandate. */
  mandate: JsonObject;
  /** The verified claims of every mandate in the request. */
  mandates: { [Kind in MandateKind]?: JsonObject };
  /** The checkout that the user approved, where there is a checkout mandate. */
  checkout: JsonObject | undefined;
  context: VerifiedContext;
  /** Whether `context.agentId` was proven. Otherwise it is only the sender's claim. */
  agentAuthenticated: boolean;
  /**
   * Says that nothing was charged, which frees the purchase, its open mandates and its budget.
   * Resolves to false, and keeps trying in the background, if the store cannot be reached.
   */
  release(options?: ReleaseOptions): Promise<boolean>;
  /** Signs AP2 receipts. Needs the `receipts` option. */
  receipts: Receipts;
}

export type Decision = Accepted | Refusal;

export function accept(
  id: string,
  mandates: readonly Mandate[],
  context: VerifiedContext,
  visit: Visit,
  settings: Settings,
): Accepted {
  const { kind, claims, boundTo } = mandates[0] as Mandate;
  const byKind: Accepted['mandates'] = {};
  for (const mandate of mandates) byKind[mandate.kind] = mandate.claims;

  let isReleased = false;
  return {
    ok: true,
    id,
    kind,
    mandate: claims,
    mandates: byKind,
    checkout: boundTo.checkout?.claims,
    context,
    agentAuthenticated: context.agentAuthenticated === true,
    async release(options) {
      const worked = await releaseVisit(visit, options?.reuse === true);
      isReleased ||= worked;
      return worked;
    },
    receipts: receiptsFor(mandates, context, settings, () => isReleased),
  };
}
