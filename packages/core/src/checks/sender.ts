import type { Settings } from '../config/settings.js';
import type { Context } from '../context.js';
import type { PublicKey } from '../keys/public-key.js';
import type { Mandate } from '../mandate.js';
import { Refused } from '../refusal.js';

/** The keys that the sender must prove to hold. */
export function demandedKeys(mandates: readonly Mandate[], { agentAuth }: Settings): PublicKey[] {
  return mandates
    .map(({ senderKey, holder }) => senderKey ?? (agentAuth === 'holder' ? holder : undefined))
    .filter((key) => key !== undefined);
}

export function checkSender({ agentAuthenticated }: Context, { agentAuth }: Settings): void {
  if (agentAuth !== 'optional' && !agentAuthenticated) {
    throw new Refused(
      'signature_missing',
      'This server takes mandates only from authenticated agents. Sign the request.',
    );
  }
}
