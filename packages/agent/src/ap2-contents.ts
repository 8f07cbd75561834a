import type { Amount, Jwk } from '@ztrv/core';
import { isText, sha256 } from '@ztrv/core/internal';
import { confirmation } from './keys.js';

// What AP2's mandates say. Each is a plain object, to which other claims can be added before it is signed.

/** The content of an AP2 mandate, or of one of its constraints. */
export type Claims = Record<string, unknown>;

/** Who may close an open mandate, and within which limits. */
export interface OpenTerms {
  /** The public key of the agent that may close it. */
  holder: Jwk;
  constraints: readonly Claims[];
  /** Without it, the mandate is good, and its record is kept, for ever. */
  expiresAt?: Date;
  /** For a payment: the open checkout mandate that it belongs to, as that will be presented. */
  openCheckout?: string;
}

/** The limits within which an agent may buy, or pay, while the user is away. */
export function openMandate(
  kind: 'checkout' | 'payment',
  { holder, constraints, expiresAt, openCheckout }: OpenTerms,
): Claims {
  if (kind !== 'checkout' && kind !== 'payment') throw new TypeError('The kind must be "checkout" or "payment".');
  if (!Array.isArray(constraints)) throw new TypeError('"constraints" must be a list. An empty one sets no limit.');
  if (expiresAt !== undefined && !Number.isFinite(expiresAt?.getTime?.())) {
    throw new TypeError('"expiresAt" must be a valid Date.');
  }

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
export function checkoutMandate(checkoutJwt: string): Claims {
  const jwt = checkedJwt(checkoutJwt);
  return { vct: 'mandate.checkout.1', checkout_jwt: jwt, checkout_hash: sha256(jwt) };
}

/** Who is paid how much, with what, and for which checkout. */
export interface PaymentTerms {
  checkoutJwt: string;
  payee: { id: string; name?: string; website?: string };
  amount: Amount;
  instrument: { id: string; type: string; description?: string };
}

/** Approves the payment for that checkout. */
export function paymentMandate({ checkoutJwt, payee, amount, instrument }: PaymentTerms): Claims {
  return {
    vct: 'mandate.payment.1',
    transaction_id: sha256(checkedJwt(checkoutJwt)),
    payee,
    payment_amount: amount,
    payment_instrument: instrument,
  };
}

function checkedJwt(checkoutJwt: string): string {
  if (!isText(checkoutJwt)) throw new TypeError('"checkoutJwt" must be the text of the JWT that the merchant signed.');
  return checkoutJwt.trim();
}

export function lastLinkOf(chain: string): string {
  if (typeof chain !== 'string' || !chain.trim().endsWith('~'))
    throw new TypeError('An open AP2 mandate ends with "~".');
  return chain.trim().split('~~').at(-1) as string;
}
