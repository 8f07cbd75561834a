import type { Curve } from '../platform/platform.js';

/** A JSON Web Key as a user supplies it (RFC 7517). */
export interface Jwk {
  kty?: string;
  crv?: string;
  x?: string;
  y?: string;
  d?: string;
  kid?: string;
  alg?: string;
  use?: string;
  key_ops?: string[];
}

/** A set of JSON Web Keys, as issuers publish theirs. */
export interface JwkSet {
  keys: Jwk[];
}

/** Each supported curve signs with one algorithm, so a key leaves a token no choice. */
export const CURVE_ALGORITHMS = { 'P-256': 'ES256', 'P-384': 'ES384', 'P-521': 'ES512', Ed25519: 'EdDSA' } as const;
export const COORDINATE_BYTES = { 'P-256': 32, 'P-384': 48, 'P-521': 66, Ed25519: 32 };
export const ALGORITHMS = Object.values(CURVE_ALGORITHMS);

/** A signature algorithm, by its name in a JWS. */
export type Algorithm = (typeof CURVE_ALGORITHMS)[Curve];

export interface PublicJwk extends Jwk {
  kty: string;
  crv: Curve;
  x: string;
}

/** RFC 9864 gave EdDSA over Ed25519 a second name. */
export function algorithmNamed(name: unknown): unknown {
  return name === 'Ed25519' ? 'EdDSA' : name;
}
