import type { Mandate } from '../model/mandate.js';
import { Refused } from '../model/refusal.js';

/** Durations are in seconds. */
export interface FreshnessSettings {
  window: number;
  maxWindow: number;
  userWindow: number;
  clockTolerance: number;
  now(): number;
}

export function checkFreshness(mandates: readonly Mandate[], settings: FreshnessSettings, at = settings.now()): void {
  const { clockTolerance } = settings;
  const now = at / 1000;
  for (const { lifetime } of mandates) {
    if (now < lifetime.notBefore - clockTolerance) {
      throw new Refused('mandate_not_yet_valid', 'The mandate\'s "iat" or "nbf" is in the future. Check your clock.');
    }
    if (now > lifetime.expiresAt + clockTolerance) {
      throw new Refused(
        'mandate_expired',
        'An "exp" of the mandate has passed, or its checkout has expired. Obtain a new one.',
      );
    }
    // The user cannot sign again after a one-time password, as an agent can.
    const window = lifetime.signedByUser && lifetime.hasOwnExpiry ? settings.userWindow : settings.window;
    if (now > lifetime.signedAt + window + clockTolerance) {
      throw new Refused('mandate_expired', `The mandate was signed more than ${window} s ago. Sign it again.`);
    }
  }
}

/** The last second at which the mandate could be accepted, whatever is disclosed of it then. */
export function lastAcceptable(
  { lifetime }: Mandate,
  { maxWindow, userWindow, clockTolerance }: FreshnessSettings,
): number {
  const window = lifetime.signedByUser ? Math.max(maxWindow, userWindow) : maxWindow;
  return Math.max(lifetime.signedAt + window, lifetime.presentableUntil ?? 0) + clockTolerance;
}
