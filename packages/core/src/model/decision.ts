import type { JsonObject } from '../support/values.js';
import type { Amount } from './amount.js';
import type { Checkout, Session } from './checkout.js';
import type { CheckoutClaims, PaymentClaims, ZtrvClaims } from './claims.js';
import type { VerifiedContext } from './context.js';
import type { Evidence, EvidenceContents } from './evidence.js';
import type { MandateKind } from './mandate.js';
import type { Receipts } from './receipts.js';
import type { Refusal } from './refusal.js';

/** How much a release frees. */
export interface ReleaseOptions {
  /**
   * Lets the agent send the same mandate again, for example after you have asked for a one-time password before
   * charging. Do not use it for 3-D Secure, where the charge can still complete: call `pending()` instead.
   */
  reuse?: boolean;
}

/** The verified claims of each kind of mandate. */
export interface ClaimsByKind {
  ztrv: ZtrvClaims;
  checkout: CheckoutClaims;
  payment: PaymentClaims;
}

/** A key whose signature has been checked. */
export interface VerifiedKey {
  /** Its RFC 7638 thumbprint, which no sender can choose. */
  thumbprint: string;
  /** The name that its key set or `cnf` claim gives it. */
  kid: string | undefined;
}

/** The trusted key at the root of a mandate. */
export interface VerifiedSigner extends VerifiedKey {
  /** The `iss` claim of the root link. The signer chose it, and nothing else confirms it. */
  issuer: string | undefined;
  /** If the key is trusted through `trustedRoots`: the `x5c` certificates that were checked, the key's own first. */
  certificates: string[] | undefined;
}

/** The verified claims of one link of a mandate. */
export interface VerifiedLink extends JsonObject {
  /** For an open mandate, the identifier that `verifier.revoke()` takes. ZTRV adds it, and it is not a signed claim. */
  reference?: string | undefined;
}

/** What a recurring open mandate has left after this payment. A limit that it does not set is undefined. */
export interface Remaining {
  amount: Amount | undefined;
  uses: number | undefined;
}

/** What has been verified of a request whose `mandate` is of this kind. */
export interface VerifiedAs<Kind extends MandateKind> {
  /** The kind of `mandate`. If the request has both AP2 mandates, `mandate` is the checkout mandate. */
  kind: Kind;
  /** The verified claims. For AP2, those of the closed mandate. */
  mandate: ClaimsByKind[Kind];
  /** The verified claims of every mandate in the request. */
  mandates: Partial<ClaimsByKind>;
  /** The checkout that the user approved, where there is a checkout mandate. */
  checkout: Checkout | undefined;
  /** The context that the mandate was checked against. */
  context: VerifiedContext;
  /** Whether `context.agentId` was proven. Otherwise it is only the sender's claim. */
  agentAuthenticated: boolean;
  /** The trusted key that signed the root of `mandate`. */
  signer: VerifiedSigner;
  /** The trusted key that signed the root of each mandate in the request. */
  signers: { [Each in MandateKind]?: VerifiedSigner };
  /** The key that `mandate` was delegated or bound to, where there is one. */
  holder: VerifiedKey | undefined;
  /** The links of `mandate`'s chain, from the root down to the closed mandate. */
  chain: VerifiedLink[];
  /** The links of every mandate in the request. */
  chains: { [Each in MandateKind]?: VerifiedLink[] };
  /** What a recurring open mandate has left. If the chain has several, this is the least that any of them has left. */
  remaining: Remaining | undefined;
}

/**
 * What is known of a completion that came without a mandate, which only a guard with `withoutMandate` lets through.
 * Nothing shows that a user approved it. The session that it pays is `context.checkout`.
 */
export interface WithoutMandate {
  kind: 'none';
  mandate: undefined;
  mandates: { [Each in MandateKind]?: undefined };
  checkout: undefined;
  context: VerifiedContext & { checkout: Session };
  /** Whether `context.agentId` was proven. Otherwise it is only the sender's claim. */
  agentAuthenticated: boolean;
  signer: undefined;
  signers: { [Each in MandateKind]?: undefined };
  holder: undefined;
  chain: never[];
  chains: { [Each in MandateKind]?: undefined };
  remaining: undefined;
}

/**
 * A marker interface that adds the kind `none` to the result types once it has a member. `@ztrv/ucp` adds one, so only
 * programs that can accept a request without a mandate have to handle that kind. If you set `withoutMandate` yourself,
 * add a member by module augmentation.
 */
// biome-ignore lint/suspicious/noEmptyInterface: it is there to be augmented
export interface Exemptions {}

/** `WithoutMandate` if `Exemptions` has a member, and otherwise `never`. */
type Exempt = keyof Exemptions extends never ? never : WithoutMandate;

/** What `policy` is told: the facts of a result, before anything is spent. */
export type Verified =
  VerifiedAs<'ztrv'> | (VerifiedAs<'checkout'> & { checkout: Checkout }) | VerifiedAs<'payment'> | Exempt;

/** An accepted decision on one kind of mandate. */
export interface AcceptedAs<Kind extends MandateKind> extends VerifiedAs<Kind>, Acceptance {}

/** What every accepted decision has. */
export interface Acceptance {
  ok: true;
  /**
   * Identifies this attempt. After a release, the next attempt at the same purchase gets a new id. Give it to your
   * processor as the idempotency key.
   */
  id: string;
  /**
   * Records that nothing was charged and that no charge can still complete. This frees the purchase, its open mandates
   * and its share of the budget.
   *
   * Resolves to false if the attempt has been settled or its record is gone. It also resolves to false if the store
   * cannot be reached, and then keeps trying in the background.
   */
  release(options?: ReleaseOptions): Promise<boolean>;
  /**
   * Says that it is not known yet whether the payment was made, whatever the answer's status. The attempt is then
   * listed by `verifier.unresolved()`, with the note, until it is settled or released. Resolves to false, and keeps
   * trying in the background, if the store cannot be reached. A note is cut at 1,024 characters.
   */
  pending(note?: string): Promise<boolean>;
  /**
   * Saves the processor's id for this payment, its reference, as durably as the record that the mandate is spent. Await
   * it before any money moves. The reconciler finds the charge by this reference, and assumes that an attempt without
   * one charged nothing. If your processor has no id before the charge, track this result's `id`.
   *
   * It rejects if the store cannot be reached or has lost data since the attempt began, if the attempt has been released
   * or already has another reference, or if another attempt that has not been released has this reference. Do not
   * charge after a rejection.
   */
  track(reference: string): Promise<void>;
  /** Signs AP2 receipts. Needs the `receipts` option. */
  receipts: Receipts;
  /**
   * Proof of this payment, as plain JSON for `verifyEvidence()`. Keep it with the order: ZTRV stores no mandate.
   *
   * @example
   * ```ts
   * const receipt = await result.receipts.checkout({ orderId });
   * await orders.save(orderId, { evidence: result.evidence({ receipts: { checkout: receipt } }) });
   * ```
   */
  evidence(contents?: EvidenceContents): Evidence;
}

/**
 * The decision that the handler may run, once. Its `kind` says which claims it has.
 *
 * @example
 * ```ts
 * if (result.kind === 'payment') console.log(result.mandate.payment_amount);
 * if (result.kind === 'checkout') console.log(result.checkout.line_items);
 * ```
 */
export type Accepted =
  | AcceptedAs<'ztrv'>
  | (AcceptedAs<'checkout'> & { checkout: Checkout })
  | AcceptedAs<'payment'>
  | (Exempt & Acceptance);

/** Whether the handler may run. Test `ok`. */
export type Decision = Accepted | Refusal;
