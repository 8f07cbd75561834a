import { Buffer } from 'node:buffer';
import { createPublicKey, createVerify, verify } from 'node:crypto';
import { setImmediate } from 'node:timers';
import { promisify } from 'node:util';
import { COORDINATE_BYTES, type PublicJwk } from '../keys/jwk.js';
import { load } from './load.js';
import type { SignatureCheck } from './platform.js';

export const CURVE_HASHES = { 'P-256': 'sha256', 'P-384': 'sha384', 'P-521': 'sha512', Ed25519: null };
export const dsaEncoding = 'ieee-p1363';

/** With fewer decisions under way, a check at once is the quickest and the cheapest. */
const BUSY = 4;
const verifyOnThread = promisify(verify);
let endOfTurn: Promise<void> | undefined;

export function importPublicKey(jwk: PublicJwk): SignatureCheck {
  const key = { key: createPublicKey({ key: { ...jwk }, format: 'jwk' }), dsaEncoding } as const;
  const hash = CURVE_HASHES[jwk.crv];
  // The streaming form takes text, and leaves less to collect. Ed25519 has none.
  const verifyHere = (input: string, signature: Buffer) =>
    hash ? createVerify(hash).update(input).verify(key, signature) : verify(null, Buffer.from(input), key, signature);

  return (input, encoded) => {
    const signature = Buffer.from(encoded, 'base64url');
    if (signature.length !== 2 * COORDINATE_BYTES[jwk.crv]) return false;
    if (load.decisions < BUSY) return verifyHere(input, signature);
    return gathered().then(() =>
      load.mayUseThreads ? verifyOnThread(hash, Buffer.from(input), key, signature) : verifyHere(input, signature),
    );
  };
}

/** Checks that run back to back keep the processor's caches warm, and wake each thread once. */
function gathered(): Promise<void> {
  endOfTurn ??= new Promise((resolve) => {
    setImmediate(() => {
      endOfTurn = undefined;
      resolve();
    });
  });
  return endOfTurn;
}
