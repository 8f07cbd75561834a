import type { Context } from './context.js';
import type { MandateKind } from './mandate.js';

/** The text of a payment's receipts, by the kind of mandate that each answers. */
export interface ReceiptTexts {
  checkout?: string | undefined;
  payment?: string | undefined;
}

/** What goes into evidence beside the mandates. */
export interface EvidenceContents {
  /** The receipts that have been signed so far: by kind, or as a list. */
  receipts?: ReceiptTexts | readonly string[] | undefined;
}

/** Proof of one payment, as plain JSON. It holds mandate text, so keep it with the order and out of logs. */
export interface Evidence {
  version: 1;
  /** When the mandates were accepted, in milliseconds since 1970. */
  time: number;
  /** The text of each mandate. */
  mandates: { [Kind in MandateKind]?: string };
  /** A receipt that is signed later is added here. Nothing else in a bundle may change. */
  receipts: ReceiptTexts;
  /**
   * What the mandates were held to, without keys and without the session. An attribute, and the query in `scope`, are
   * kept only if a `context_hash` covers them. A constraint of your own sees only what was kept.
   */
  context: Omit<Context, 'checkoutKeys' | 'checkout'> & { merchantId: string };
  /** What a `context_hash` covers, where a mandate has one. */
  contextAttributes?: string[];
  /** The verifier was a credential provider, so `context.merchantId` is its own id and not the payee's. */
  credentialProvider?: true;
  /**
   * SHA-256, in base64url, of the RFC 8785 form of the other members as they were made. It shows damage and careless
   * edits, and is no signature.
   */
  checksum: string;
}
