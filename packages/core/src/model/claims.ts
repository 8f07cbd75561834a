import type { JsonObject } from '../support/values.js';
import type { Amount } from './amount.js';

/**
 * An object that has the `Known` members. The second half reads as the first does, but names those members by pattern
 * and so demands none. That lets a cast to a type of your own compile, such as `result.mandate as { sku: string }`.
 */
export type Having<Known> = Known | { [Name in keyof Known & string as `${Name}${string}`]: Known[Name] };

/** The claims of a ZTRV mandate. Times are seconds since 1970. */
export type ZtrvClaims = JsonObject &
  Having<{ iat: number; nonce: string; context_hash: string }> & {
    exp?: number;
    purchase_id?: string;
    body_hash?: string;
  };

/** The claims of a closed AP2 checkout mandate. */
export type CheckoutClaims = JsonObject &
  Having<{ vct: 'mandate.checkout.1'; checkout_jwt: string; checkout_hash: string }>;

/** The claims of a closed AP2 payment mandate. `transaction_id` is the hash of the checkout that it pays for. */
export type PaymentClaims = JsonObject &
  Having<{
    vct: 'mandate.payment.1';
    transaction_id: string;
    payee: Having<{ id: string }> & { name?: string; website?: string };
    payment_amount: Amount;
    payment_instrument: Having<{ id: string; type: string }> & { description?: string };
  }>;
