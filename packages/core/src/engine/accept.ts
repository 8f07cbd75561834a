import { type Attempt, markAttemptPending, releaseAttempt } from '../ledger/attempt.js';
import type { VerifiedContext } from '../model/context.js';
import type { Accepted } from '../model/decision.js';
import type { Mandate, MandateKind } from '../model/mandate.js';
import { type ReceiptSettings, receiptsFor } from '../receipts/receipts.js';
import type { JsonObject } from '../support/values.js';

/** A longer note is cut, since refusing it would leave the attempt off the list. */
const LONGEST_NOTE = 1024;

export function accept(
  id: string,
  mandates: readonly Mandate[],
  context: VerifiedContext,
  attempt: Attempt,
  settings: ReceiptSettings,
): Accepted {
  const { kind, claims, boundTo } = mandates[0] as Mandate;
  const byKind: { [Kind in MandateKind]?: JsonObject } = {};
  for (const mandate of mandates) byKind[mandate.kind] = mandate.claims;

  let isReleased = false;
  // The claims are those of `kind`: its format has checked them.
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
      const worked = await releaseAttempt(attempt, options?.reuse === true);
      isReleased ||= worked;
      return worked;
    },
    async pending(note) {
      const isText = typeof note === 'string';
      const worked = await markAttemptPending(attempt, isText ? note.slice(0, LONGEST_NOTE) : undefined);
      if (isText || note === undefined || note === null) return worked;
      throw new TypeError('ztrv: the note of pending() must be a string. The attempt is pending, without it.');
    },
    receipts: receiptsFor(mandates, context, settings, () => isReleased),
  } as Accepted;
}
