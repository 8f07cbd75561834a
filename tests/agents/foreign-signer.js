import { createHash, createPrivateKey, createPublicKey } from 'node:crypto';
import { createSigner, createVerifier, httpbis } from 'http-message-signatures';
import { copyOf } from './parties.js';

// Request signatures by code that is not ours: the `http-message-signatures` package.

const NAMES = { ES256: 'ecdsa-p256-sha256', ES384: 'ecdsa-p384-sha384', EdDSA: 'ed25519' };

/** What a signature must cover on a request from `mandatedRequest`. */
export const COVERED = [
  '@method',
  '@authority',
  '@path',
  'content-digest',
  'content-type',
  'ztrv-mandate',
  'ztrv-task-id',
];

export async function withDigest(request, hash = 'sha-256') {
  if (!request.body || request.headers.has('content-digest')) return request;
  const bytes = new Uint8Array(await request.clone().arrayBuffer());
  const digest = createHash(hash.replace('-', '')).update(bytes).digest('base64');
  return copyOf(request, { headers: { 'content-digest': `${hash}=:${digest}:` } });
}

const messageOf = ({ method, url, headers }) => ({ method, url, headers: Object.fromEntries(headers) });

/** Adds a signature to any that the request has. Its parameters are `keyid` and those given, and no others. */
export async function foreignSigned({ privateKey }, request, { fields = COVERED, label = 'sig1', ...given } = {}) {
  const key = createSigner(createPrivateKey({ key: privateKey, format: 'jwk' }), NAMES[privateKey.alg]);
  const paramValues = { keyid: privateKey.kid, ...given };
  const params = Object.keys(paramValues).filter((name) => paramValues[name] !== undefined);
  const { headers } = await httpbis.signMessage(
    { key, name: label, fields, params, paramValues },
    messageOf(await withDigest(request)),
  );
  return copyOf(request, { headers: Object.fromEntries(new Headers(headers)) });
}

export function foreignVerifies({ publicKey }, request) {
  const verify = createVerifier(createPublicKey({ key: publicKey, format: 'jwk' }), NAMES[publicKey.alg]);
  const keyLookup = async ({ keyid }) => (keyid === publicKey.kid ? { verify } : null);
  return httpbis.verifyMessage({ keyLookup, requiredFields: COVERED }, messageOf(request));
}
