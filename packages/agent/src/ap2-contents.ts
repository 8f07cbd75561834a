import type { Amount, Jwk } from '@ztrv/core';
import { type JsonObject, sha256 } from '@ztrv/core/internal';
import { confirmation } from './keys.js';

// What AP2's mandates say. Each is a plain object, to which other claims can be added before it is signed.

export interface OpenTerms {
  /** The public key of the agent that may close it. */
  holder: Jwk;
  constraints: readonly JsonObject[];
  /** Without it, the mandate is good, and its record is kept, for ever. */
  expiresAt?: Date;
  /** For a payment: the open checkout mandate that it belongs to, as that will be presented. */
  openCheckout?: string;
}

/** The limits within which an agent may buy, or pay, while the user is away. */
export function openMandate(
  kind: 'checkout' | 'payment',
  { holder, constraints, expiresAt, openCheckout }: OpenTerms,
): JsonObject {
  const reference = openCheckout && {
    type: 'payment.reference',
    conditional_transaction_id: sha256(lastLinkOf(openCheckout)),
  };
  return {
    vct: `mandate.${kind}.open.1`,
    constraints: reference ? [...constraints, reference] : constraints,
    cnf: confirmation(holder),
    ...(expiresAt && { exp: Math.floor(expiresAt.getTime() / 1000) }),
  };
}

/** Approves the checkout that the merchant signed. */
export function checkoutMandate(checkoutJwt: string): JsonObject {
  return { vct: 'mandate.checkout.1', checkout_jwt: checkoutJwt.trim(), checkout_hash: sha256(checkoutJwt.trim()) };
}

export interface PaymentTerms {
  checkoutJwt: string;
  payee: { id: string; name?: string; website?: string };
  amount: Amount;
  instrument: { id: string; type: string; description?: string };
}

/** Approves the payment for that checkout. */
export function paymentMandate({ checkoutJwt, payee, amount, instrument }: PaymentTerms): JsonObject {
  return {
    vct: 'mandate.payment.1',
    transaction_id: sha256(checkoutJwt.trim()),
    payee,
    payment_amount: amount,
    payment_instrument: instrument,
  };
}

export function lastLinkOf(chain: string): string {
  if (typeof chain !== 'string' || !chain.trim().endsWith('~'))
    throw new TypeError('An open AP2 mandate ends with "~".');
  return chain.trim().split('~~').at(-1) as string;
}
