import type { VerifiedContext } from './context.js';
import type { Found } from './formats/parse.js';
import type { KeySource } from './keys/key-source.js';
import type { Mandate, MandateKind } from './mandate.js';

/** What the pipeline needs of a request, whether or not it came over HTTP. */
export interface Submission {
  found: readonly Found[];
  /** The checkout that the call itself names, where the transport makes that certain. */
  namedCheckoutId: string | undefined;
  /** The keys that may have signed a root. */
  issuers: readonly KeySource[];
  /** Refuses kinds of mandate that are not taken here. */
  checkKinds(kinds: readonly MandateKind[]): void;
  /** Checks the sender's proof, and returns the context that holds before the application adds its own. */
  authenticate(mandates: readonly Mandate[]): Promise<VerifiedContext>;
  /** The application's own context, not yet checked. */
  context(): unknown;
  bodyHash(): Promise<string | undefined>;
  retry: Retry | undefined;
}

/** A request that has an idempotency key. */
export interface Retry {
  key: string;
  operation: string;
  taskId: string | undefined;
  /** Digests of the body, in each form that this node has it in. */
  body: { bytes?: string | undefined; json?: string | undefined };
}
