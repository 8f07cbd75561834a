import type { PrivateJwk, PublicJwk } from '../keys/jwk.js';
import type { Store } from '../store/store.js';

export type HashAlgorithm = 'sha-256' | 'sha-384' | 'sha-512';
export type ContentCoding = 'gzip' | 'deflate' | 'br';
export type Bytes = Uint8Array<ArrayBuffer>;

/** Answers whether a key made `signature`, which is base64url, over `signingInput`. */
export type SignatureCheck = (signingInput: string, signature: string) => boolean | Promise<boolean>;

/** For the sender. The verifier must not call it, or every Worker would bundle SHA-2 in JavaScript. */
export type DigestSync = (algorithm: HashAlgorithm, data: string | Uint8Array) => string;

/** Everything that differs between Node and a runtime with only Web APIs. */
export interface Platform {
  /** Whether requests are spread over short-lived isolates that share no memory. */
  readonly isEdge: boolean;
  /** For a verifier that was given no store: the same one for the same object. An edge runtime has none to bundle. */
  readonly fallbackStore?: (sharedBy: object) => Store;
  /** Resolves to base64url. It is a promise on Node too, so that a missing `await` fails on every runtime. */
  digest(algorithm: HashAlgorithm, data: string | Uint8Array): Promise<string>;
  toBase64url(data: string | Uint8Array): string;
  fromBase64url(text: string): Bytes;
  /** May throw for a point that is not on its curve; if it does not, the check answers false. */
  importPublicKey(jwk: PublicJwk): SignatureCheck;
  /** ECDSA signatures are `r || s`, as in a JWS. */
  sign(jwk: PrivateJwk, data: Bytes): Promise<Uint8Array>;
  /** Resolves to undefined when the result would pass `limit` bytes. */
  decompress(coding: ContentCoding, data: Bytes, limit: number): Promise<Bytes | undefined>;
  /**
   * Reads the body of the Node request that `view` stands for, and leaves it unread. Resolves to undefined past `limit`
   * bytes. Returns undefined for any other `stream`, or one that has been touched.
   */
  peekBehind?(view: Request, stream: unknown, limit: number): Promise<Bytes | undefined> | undefined;
  /** Takes a path or a `file:` URL. It throws the end of a sentence that begins with an option's name. */
  readKeyFile(path: string): Bytes;
}
