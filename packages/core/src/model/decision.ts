import type { Checkout } from './checkout.js';
import type { CheckoutClaims, PaymentClaims, ZtrvClaims } from './claims.js';
import type { VerifiedContext } from './context.js';
import type { MandateKind } from './mandate.js';
import type { Receipts } from './receipts.js';
import type { Refusal } from './refusal.js';

/** How much a release frees. */
export interface ReleaseOptions {
  /** The agent will send the same mandate again, as after a 3-D Secure or one-time-password challenge. */
  reuse?: boolean;
}

/** The verified claims of each kind of mandate. */
export interface ClaimsByKind {
  ztrv: ZtrvClaims;
  checkout: CheckoutClaims;
  payment: PaymentClaims;
}

/** An accepted decision on one kind of mandate. */
export interface AcceptedAs<Kind extends MandateKind> {
  ok: true;
  /** Names this attempt at the purchase, until a release. Give it to your processor as the idempotency key. */
  id: string;
  /** The kind of `mandate`. Of several in one request, that is the checkout, else the payment. */
  kind: Kind;
  /** The verified claims. For AP2, those of the closed mandate. */
  mandate: ClaimsByKind[Kind];
  /** The verified claims of every mandate in the request. */
  mandates: Partial<ClaimsByKind>;
  /** The checkout that the user approved, where there is a checkout mandate. */
  checkout: Checkout | undefined;
  /** What the mandate was held to. */
  context: VerifiedContext;
  /** Whether `context.agentId` was proven. Otherwise it is only the sender's claim. */
  agentAuthenticated: boolean;
  /**
   * Says that nothing was charged, which frees the purchase, its open mandates and its budget.
   * Resolves to false, and keeps trying in the background, if the store cannot be reached.
   */
  release(options?: ReleaseOptions): Promise<boolean>;
  /**
   * Says that it is not known yet whether the payment was made, whatever the answer's status. The attempt is then listed
   * by `verifier.unresolved()`, with the note, until it is settled or released. Resolves to false, and keeps trying in
   * the background, if the store cannot be reached.
   */
  pending(note?: string): Promise<boolean>;
  /** Signs AP2 receipts. Needs the `receipts` option. */
  receipts: Receipts;
}

/**
 * The decision that the handler may run, once. Its `kind` says which claims it has.
 *
 * @example
 * ```ts
 * if (result.kind === 'payment') await charge(result.mandate.payment_amount, { idempotencyKey: result.id });
 * if (result.kind === 'checkout') await fulfil(result.checkout.line_items);
 * ```
 */
export type Accepted = AcceptedAs<'ztrv'> | (AcceptedAs<'checkout'> & { checkout: Checkout }) | AcceptedAs<'payment'>;

/** Whether the handler may run. Test `ok`. */
export type Decision = Accepted | Refusal;
