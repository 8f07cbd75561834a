import { platform } from '#platform';
import { boundedCache } from '../bounded-cache.js';
import { sha256 } from '../encoding/hash.js';
import type { JsonObject } from '../encoding/json.js';
import type { SignatureCheck } from '../platform/platform.js';
import {
  type Algorithm,
  algorithmNamed,
  COORDINATE_BYTES,
  CURVE_ALGORITHMS,
  type Curve,
  type PublicJwk,
} from './jwk.js';

/** A key that is known to be sound. That is found out without waiting, so a bad one can stop the start-up. */
export interface ImportedKey {
  /** Its required members, as RFC 7638 hashes them. */
  readonly canonicalJwk: string;
  readonly kid: string | undefined;
  readonly algorithm: Algorithm;
  readonly verify: SignatureCheck;
}

export interface PublicKey extends ImportedKey {
  /** The RFC 7638 thumbprint, which stays the same under any `kid` and in any file format. */
  readonly id: string;
}

const imported = boundedCache<SignatureCheck>(1000);
/** A resolver returns its keys for every request. While a key is in `imported` it has one check, which stands for it. */
const thumbprints = new WeakMap<SignatureCheck, string>();

export async function identify(key: ImportedKey): Promise<PublicKey> {
  const id = thumbprints.get(key.verify) ?? (await sha256(key.canonicalJwk));
  thumbprints.set(key.verify, id);
  return { id, ...key };
}

/**
 * Returns undefined for a key that is not for our signatures, as key sets often hold some.
 * Throws for a key that is private or broken.
 */
export function importPublicKey(jwk: JsonObject): ImportedKey | undefined {
  if (jwk.d !== undefined || jwk.k !== undefined) {
    throw new Error('it holds a private or secret key. Give only the public key, and keep the other where it signs');
  }
  if (!verifiesSignatures(jwk)) return undefined;

  const crv = jwk.crv as Curve;
  const point: PublicJwk = { crv, kty: jwk.kty as string, x: coordinate(jwk, 'x', crv) };
  if (crv !== 'Ed25519') point.y = coordinate(jwk, 'y', crv);

  // The members were added in the order of their names.
  const canonicalJwk = JSON.stringify(point);
  const verify = imported(canonicalJwk, () => {
    try {
      return platform.importPublicKey(point);
    } catch {
      throw new Error(`a key is not a point on ${crv}. Export it again`);
    }
  });
  return {
    canonicalJwk,
    algorithm: CURVE_ALGORITHMS[crv],
    verify,
    kid: typeof jwk.kid === 'string' ? jwk.kid : undefined,
  };
}

function verifiesSignatures({ kty, crv, alg, use, key_ops: operations }: JsonObject): boolean {
  if (typeof crv !== 'string' || !Object.hasOwn(CURVE_ALGORITHMS, crv)) return false;
  return (
    kty === (crv === 'Ed25519' ? 'OKP' : 'EC') &&
    (alg === undefined || algorithmNamed(alg) === CURVE_ALGORITHMS[crv as Curve]) &&
    (use === undefined || use === 'sig') &&
    (operations === undefined || (Array.isArray(operations) && operations.includes('verify')))
  );
}

/** Encodes the coordinate afresh: padding or spare bits must not give one key two thumbprints. */
function coordinate(jwk: JsonObject, name: 'x' | 'y', curve: Curve): string {
  const text = typeof jwk[name] === 'string' ? jwk[name].replace(/={1,2}$/, '') : '';
  if (!/^[\w-]+$/.test(text) || text.length !== Math.ceil((COORDINATE_BYTES[curve] * 4) / 3)) {
    throw new Error(`a ${curve} key needs "${name}" as ${COORDINATE_BYTES[curve]} bytes of base64url`);
  }
  return platform.toBase64url(platform.fromBase64url(text));
}
