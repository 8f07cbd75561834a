import type { NativeKey } from '../platform/platform.js';
import type { Awaitable } from '../support/awaitable.js';
import type { JsonObject } from '../support/values.js';
import type { Algorithm, Jwk, JwkSet } from './jwk.js';

/** What a token says of its key. None of it is verified yet: use it to look a key up, never to fetch one. */
export interface KeyHint {
  kid: string | undefined;
  alg: string;
  iss: string | undefined;
}

/** A UCP profile, whose keys are in `keys`, or in the `signing_keys` of earlier versions. */
export interface ProfileWithKeys {
  ucp?: unknown;
  keys?: readonly Jwk[];
  signing_keys?: readonly Jwk[];
}

/** Public keys themselves: as objects, or as the text or bytes of JSON or a PEM. */
export type KeyMaterial = JwkSet | ProfileWithKeys | Jwk | Jwk[] | string | Uint8Array;

/** Returns nothing for a key that is not trusted, and throws when it cannot tell. */
export type KeyResolver = (hint: KeyHint) => KeyMaterial | undefined | Promise<KeyMaterial | undefined>;

/** Public keys. A string is JSON, a PEM, the path of a file with either, or an https URL. */
export type Keys = KeyMaterial | URL | KeyResolver;

/** Returns trusted keys, among which the hinted one may be. */
export type KeySource = (hint: KeyHint) => Awaitable<readonly PublicKey[]>;

/** A key that is known to be sound. */
export interface PublicKey {
  /** The RFC 7638 thumbprint, which stays the same under any `kid` and in any file format. */
  readonly id: string;
  readonly kid: string | undefined;
  readonly algorithm: Algorithm;
  /** Of its signatures, in base64url. */
  readonly signatureLength: number;
  readonly native: NativeKey;
  /** Where it is trusted for a path of certificates: those of `x5c` that were checked. */
  readonly certificates?: readonly string[];
}

/** Something that bears a signature. Nothing in it is trusted until that has been checked. */
export interface Signed {
  header: JsonObject;
  payload?: JsonObject;
  /** The signed text. Unlike the signature, it has one spelling, so it can name a record. */
  signingInput: string;
  signature: string;
}
