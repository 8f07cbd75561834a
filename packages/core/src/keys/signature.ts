import { isObject } from '../encoding/json.js';
import type { Jws } from '../encoding/jws.js';
import { malformed, Refused } from '../refusal.js';
import { type Algorithm, algorithmNamed } from './jwk.js';
import type { KeySource } from './key-source.js';
import { identify, importPublicKey, type PublicKey } from './public-key.js';

export type Signed = Pick<Jws, 'header' | 'signingInput' | 'signature'> & Partial<Jws>;

const textOrNothing = (value: unknown) => (typeof value === 'string' ? value : undefined);

/** Finds the trusted key that signed a JWS. A `kid` narrows the search; a key that has none answers to any. */
export async function findSigner(
  jws: Signed,
  sources: readonly KeySource[],
  allowed: readonly Algorithm[],
): Promise<PublicKey | undefined> {
  const alg = algorithmNamed(jws.header.alg) as Algorithm;
  if (!allowed.includes(alg)) return undefined;

  const kid = textOrNothing(jws.header.kid);
  let outage: unknown;
  for (const source of sources) {
    try {
      const keys = source({ kid, alg, iss: textOrNothing(jws.payload?.iss) });
      for (const key of Array.isArray(keys) ? keys : await keys) {
        const isNamed = kid === undefined || key.kid === undefined || key.kid === kid;
        if (isNamed && (await isSignedBy(jws, key, allowed))) return key;
      }
    } catch (error) {
      // One issuer's outage must not stop the others' mandates.
      outage ??= error;
    }
  }
  if (outage) throw outage;
  return undefined;
}

export function isSignedBy(jws: Signed, key: PublicKey, allowed: readonly Algorithm[]): boolean | Promise<boolean> {
  return (
    algorithmNamed(jws.header.alg) === key.algorithm &&
    allowed.includes(key.algorithm) &&
    // Node's decoder skips a lone final character, which others refuse.
    jws.signature.length % 4 !== 1 &&
    key.verify(jws.signingInput, jws.signature)
  );
}

/** Refuses a root that no trusted key signed. */
export function untrusted(jws: Jws, allowed: readonly Algorithm[]): never {
  throw new Refused(
    'mandate_invalid_signature',
    allowed.includes(algorithmNamed(jws.header.alg) as Algorithm)
      ? 'No trusted key made this signature. Check the "kid", and that this verifier trusts the issuer.'
      : `The mandate's algorithm is not accepted. Sign with one of: ${allowed.join(', ')}.`,
  );
}

/** The key that a signed `cnf` claim endorses (RFC 7800). */
export async function confirmationKey(cnf: unknown): Promise<PublicKey> {
  try {
    const key = isObject(cnf) && isObject(cnf.jwk) && importPublicKey(cnf.jwk);
    if (key) return identify(key);
  } catch {
    // Refused below, in the same words as a missing key.
  }
  throw malformed('"cnf.jwk" must be a public key on P-256, P-384, P-521 or Ed25519.');
}
