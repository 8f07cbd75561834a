import { platform } from '#platform';
import { ALGORITHMS, type Algorithm, algorithmNamed } from '../model/jwk.js';
import type { KeySource, PublicKey, Signed } from '../model/keys.js';
import { malformed, Refused } from '../model/refusal.js';
import { type Awaitable, andThen, firstFound, orElse } from '../support/awaitable.js';
import { isObject } from '../support/values.js';
import { importPublicKey, newKeyCache } from './public-key.js';

/** With fewer decisions under way, a check in place is the quickest and the cheapest. */
const BUSY = 4;

/** A key that no `kid` names costs a signature check to rule out, and anyone can ask for that. */
const MAX_GUESSES = 32;
const TOO_MANY_KEYS =
  `The mandate's "kid" names none of the trusted keys, and only ${MAX_GUESSES} are tried without one. Give the signer's ` +
  '"kid", or its RFC 7638 thumbprint if the key has none.';

const textOrNothing = (value: unknown) => (typeof value === 'string' ? value : undefined);

/** Checks the signatures of one verifier: with which algorithms, and on which thread. */
export class SignatureChecker {
  /** The verifier's decisions that have begun and not finished. */
  decisionsUnderWay = 0;

  readonly #algorithms: readonly Algorithm[];
  readonly #mayUseThreads: boolean;
  readonly #holderKeys = newKeyCache();
  #endOfTurn: Promise<void> | undefined;

  constructor(algorithms: readonly Algorithm[] = ALGORITHMS, mayUseThreads = false) {
    this.#algorithms = algorithms;
    this.#mayUseThreads = mayUseThreads;
  }

  /** Whether the key made `signature`, which is base64url. */
  verify({ native, signatureLength }: PublicKey, signingInput: string, signature: string): Awaitable<boolean> {
    // Decoders differ on a stray final character, and Node throws for a signature of the wrong size.
    if (signature.length !== signatureLength) return false;
    const { verifyOnThread } = native;
    if (!verifyOnThread || !this.#mayUseThreads || this.decisionsUnderWay < BUSY) {
      return native.verify(signingInput, signature);
    }
    return this.#gathered().then(() => verifyOnThread(signingInput, signature));
  }

  isSignedBy(jws: Signed, key: PublicKey): Awaitable<boolean> {
    return this.#algorithmOf(jws) === key.algorithm && this.verify(key, jws.signingInput, jws.signature);
  }

  /** Finds the trusted key that signed a JWS. A `kid` narrows the search; a key that has none answers to any. */
  findSigner(jws: Signed, sources: readonly KeySource[], guesses = { count: 0 }): Awaitable<PublicKey | undefined> {
    const alg = this.#algorithmOf(jws);
    if (!alg) return undefined;
    const hint = { kid: textOrNothing(jws.header.kid), alg, iss: textOrNothing(jws.payload?.iss) };

    const ifSigner = (key: PublicKey) => {
      const isNamed = hint.kid !== undefined && hint.kid === (key.kid ?? key.id);
      const isGuess = !isNamed && key.algorithm === alg && (hint.kid === undefined || key.kid === undefined);
      const isTried = isNamed || (isGuess && ++guesses.count <= MAX_GUESSES);
      return andThen(isTried && this.isSignedBy(jws, key), (isSigner) => (isSigner ? key : undefined));
    };
    // One issuer's outage must not stop the others' mandates.
    const outages: unknown[] = [];
    const signerIn = (source: KeySource) =>
      orElse(
        () => andThen(source(hint), (keys) => firstFound(keys, ifSigner)),
        (outage) => void outages.push(outage),
      );

    return andThen(firstFound(sources, signerIn), (signer) => {
      if (!signer && outages.length > 0) throw outages[0];
      return signer;
    });
  }

  /** As `findSigner`, and refuses a root that no trusted key signed. */
  requireSigner(jws: Signed, sources: readonly KeySource[]): Awaitable<PublicKey> {
    const guesses = { count: 0 };
    return andThen(this.findSigner(jws, sources, guesses), (signer) => {
      if (signer) return signer;
      if (guesses.count > MAX_GUESSES) throw new Refused('mandate_invalid_signature', TOO_MANY_KEYS);
      throw new Refused(
        'mandate_invalid_signature',
        this.#algorithmOf(jws)
          ? 'No trusted key made this signature. Check the "kid", and that this verifier trusts the issuer.'
          : `The mandate's algorithm is not accepted. Sign with one of: ${this.#algorithms.join(', ')}.`,
      );
    });
  }

  /** The key that a signed `cnf` claim endorses (RFC 7800). */
  confirmationKey(cnf: unknown): PublicKey {
    try {
      const key = isObject(cnf) && isObject(cnf.jwk) && importPublicKey(cnf.jwk, this.#holderKeys);
      if (key) return key;
    } catch {
      // Refused below, in the same words as a missing key.
    }
    throw malformed('"cnf.jwk" must be a public key on P-256, P-384, P-521 or Ed25519.');
  }

  /** Undefined for one that is not accepted. */
  #algorithmOf({ header }: Signed): Algorithm | undefined {
    const named = algorithmNamed(header.alg) as Algorithm;
    return this.#algorithms.includes(named) ? named : undefined;
  }

  /** Checks that are handed over together wake each thread once. */
  #gathered(): Promise<void> {
    this.#endOfTurn ??= new Promise((resolve) => {
      (platform.afterTurn ?? queueMicrotask)(() => {
        this.#endOfTurn = undefined;
        resolve();
      });
    });
    return this.#endOfTurn;
  }
}
