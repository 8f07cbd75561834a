// Signs with node:crypto alone, so that the verifier is never tested against its own code.
import { createHash, createPrivateKey, generateKeyPairSync, sign } from 'node:crypto';

const SCHEMES = {
  ES256: { type: 'ec', namedCurve: 'P-256', digest: 'sha256' },
  ES384: { type: 'ec', namedCurve: 'P-384', digest: 'sha384' },
  ES512: { type: 'ec', namedCurve: 'P-521', digest: 'sha512' },
  EdDSA: { type: 'ed25519', digest: null },
};
export const ALGORITHMS = Object.keys(SCHEMES);

export const encode = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
export const payloadOf = (jws) => JSON.parse(Buffer.from(jws.split('.')[1], 'base64url'));
export const hash = (text, name = 'sha-256') => createHash(name.replace('-', '')).update(text).digest('base64url');

/** RFC 8785 for the values of these tests: JSON with sorted members. */
export function canonical(value) {
  const sorted = (_, member) =>
    member && typeof member === 'object' && !Array.isArray(member)
      ? Object.fromEntries(Object.entries(member).sort(([one], [other]) => (one < other ? -1 : 1)))
      : member;
  return JSON.stringify(value, sorted);
}

export function newKey(kid, alg = 'ES256') {
  const { type, namedCurve, digest } = SCHEMES[alg];
  const jwk = { format: 'jwk' };
  const pair = generateKeyPairSync(type, { namedCurve, publicKeyEncoding: jwk, privateKeyEncoding: jwk });
  const { crv, kty, x, y } = pair.publicKey;
  return {
    kid,
    alg,
    digest,
    jwk: { ...pair.publicKey, kid },
    privateJwk: { ...pair.privateKey, kid },
    privateKey: createPrivateKey({ key: pair.privateKey, format: 'jwk' }),
    thumbprint: hash(JSON.stringify({ crv, kty, x, y })),
  };
}

export function signJws({ alg, kid, digest, privateKey }, header, payload) {
  const input = `${encode({ alg, kid, ...header })}.${encode(payload)}`;
  const signature = sign(digest, Buffer.from(input), { key: privateKey, dsaEncoding: 'ieee-p1363' });
  return `${input}.${signature.toString('base64url')}`;
}

const P256_ORDER = 0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551n;

/** The other valid form of an ES256 signature, (r, n - s), which anyone can compute. */
export function twinSignature(signature) {
  const hex = Buffer.from(signature, 'base64url').toString('hex');
  const s = P256_ORDER - BigInt(`0x${hex.slice(64)}`);
  return Buffer.from(hex.slice(0, 64) + s.toString(16).padStart(64, '0'), 'hex').toString('base64url');
}
