import { createPrivateKey, createPublicKey, hash, sign } from 'node:crypto';

/** What comes before an Ed25519 seed in PKCS #8 (RFC 8410). */
const PKCS8_PREFIX = Buffer.from('302e020100300506032b657004220420', 'hex');
const keys = new Map();

/** The signing key of that name, in any run. Ed25519, unlike ECDSA, always gives one message the same signature. */
export function keyNamed(name) {
  if (!keys.has(name)) {
    const der = Buffer.concat([PKCS8_PREFIX, hash('sha256', name, 'buffer')]);
    const privateKey = createPrivateKey({ key: der, format: 'der', type: 'pkcs8' });
    const publicKey = { ...createPublicKey(privateKey).export({ format: 'jwk' }), kid: name };
    keys.set(name, { name, publicKey, sign: (data) => sign(null, data, privateKey) });
  }
  return keys.get(name);
}

/** The merchant trusts all three. */
export const ISSUER = keyNamed('issuer');
export const ISSUER_NEXT = keyNamed('issuer-next');
export const OTHER_ISSUER = keyNamed('other-issuer');
