import { type Context, createVerifier, memoryStore, type Options, type Verifier } from '@ztrv/core';
import { user } from '../traffic/issuer.js';
import { LONG_WINDOW, SHOP } from '../traffic/shop.js';

export function newVerifier(options: Options = {}): Verifier {
  return createVerifier({
    merchantId: SHOP,
    keys: user.publicKey,
    window: LONG_WINDOW,
    store: memoryStore(),
    ...options,
  });
}

/** Decides on an AP2 mandate as a shop does that keeps the hash of its checkout, and so checks no signature on it. */
export function byCheckoutHash(verifier: Verifier) {
  return ({ mandate, checkoutHash }: Context & { mandate: string }) =>
    verifier.verifyMandate(mandate, { checkoutHash });
}
