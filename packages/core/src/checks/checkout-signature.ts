import { boundedCache } from '../bounded-cache.js';
import type { Settings } from '../config/settings.js';
import { badContext, type Context } from '../context.js';
import type { Algorithm } from '../keys/jwk.js';
import { type KeySource, keySource } from '../keys/key-source.js';
import { findSigner, type Signed } from '../keys/signature.js';
import { Refused } from '../refusal.js';

// A processor names a merchant's keys on every request, and a file or URL must not be read each time.
const namedSources = new WeakMap<object, ReturnType<typeof boundedCache<KeySource>>>();

export function checkoutKeysFor({ checkoutKeys }: Context, settings: Settings): readonly KeySource[] {
  if (checkoutKeys === undefined) return settings.checkoutKeys;
  const open = () => keySource(checkoutKeys, settings.now);
  try {
    if (typeof checkoutKeys !== 'string' && !(checkoutKeys instanceof URL)) return [open()];
    const cached = namedSources.get(settings.now) ?? boundedCache<KeySource>(1000);
    namedSources.set(settings.now, cached);
    return [cached(String(checkoutKeys), open)];
  } catch (cause) {
    throw badContext('its "checkoutKeys" cannot be used', cause);
  }
}

export async function checkCheckoutSignature(
  signatures: readonly Signed[],
  keys: readonly KeySource[],
  algorithms: readonly Algorithm[],
): Promise<void> {
  if (signatures.length === 0) {
    throw new Refused('merchant_authorization_missing', "The checkout does not carry the merchant's signature.");
  }
  for (const signature of signatures) {
    if (await findSigner(signature, keys, algorithms)) return;
  }
  throw new Refused('merchant_authorization_invalid', 'This merchant did not sign the checkout, or it was changed.');
}
