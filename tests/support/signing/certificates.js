// Writes just enough DER (RFC 5280, 4.1) to make certificates for any date, without openssl.
import { constants, createPublicKey, sign } from 'node:crypto';
import { newKey } from './jws.js';
import { DAY, NOW } from './mandates.js';

export function der(tag, ...parts) {
  const content = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const { length } = content;
  const size = length < 0x80 ? [length] : length < 0x100 ? [0x81, length] : [0x82, length >> 8, length & 0xff];
  return Buffer.concat([Buffer.from([tag, ...size]), content]);
}

const sequence = (...parts) => der(0x30, ...parts);
const identifier = (hex) => der(0x06, Buffer.from(hex, 'hex'));
const TRUE = der(0x01, [0xff]);
const nameOf = (name) => sequence(der(0x31, sequence(identifier('550403'), der(0x0c, name))));
const timeOf = (at) => der(0x17, new Date(at * 1000).toISOString().replace(/^\d\d|[-:T]|\.\d+/g, ''));
const ECDSA_WITH = { sha256: '2a8648ce3d040302', sha1: '2a8648ce3d0401' };
const DIGESTS = {
  sha1: '2b0e03021a',
  sha224: '608648016503040204',
  sha256: '608648016503040201',
  sha512: '608648016503040203',
};
const PSS = { padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: 20 };

/** RFC 4055, 3.1. Parameters that are left out mean SHA-1. */
function pssWith(digest) {
  const hash = digest === 'default' ? undefined : sequence(identifier(DIGESTS[digest]));
  const parameters = hash ? [der(0xa0, hash), der(0xa1, sequence(identifier('2a864886f70d010108'), hash))] : [];
  return sequence(identifier('2a864886f70d01010a'), sequence(...parameters));
}

export const USAGE = { sign: [7, 0x80], encipher: [5, 0x20], certify: [2, 0x04] };

export function extension(hex, isCritical, value = sequence()) {
  return sequence(identifier(hex), ...(isCritical ? [TRUE] : []), der(0x04, value));
}

/** Without an issuer, it is self-signed. An RSA key signs with PSS. */
export function certificate(name, issuer, profile = {}) {
  const { isAuthority, pathLength, usage = USAGE.sign, from = NOW - DAY, until = NOW + DAY } = profile;
  const { digest = 'sha256', extensions = [], key = newKey() } = profile;
  const constraints = [...(isAuthority ? [TRUE] : []), ...(pathLength === undefined ? [] : [der(0x02, [pathLength])])];
  const standard = [extension('551d13', true, sequence(...constraints)), extension('551d0f', true, der(0x03, usage))];
  const { privateKey } = issuer?.key ?? key;
  const isRsa = privateKey.asymmetricKeyType === 'rsa';
  const algorithm = isRsa ? pssWith(digest) : sequence(identifier(ECDSA_WITH[digest]));
  const signed = sequence(
    der(0xa0, der(0x02, [2])),
    der(0x02, [1]),
    algorithm,
    nameOf(issuer?.name ?? name),
    sequence(timeOf(from), timeOf(until)),
    nameOf(name),
    createPublicKey(key.privateKey).export({ type: 'spki', format: 'der' }),
    der(0xa3, sequence(...standard, ...extensions)),
  );
  const signature = der(
    0x03,
    [0],
    sign(digest === 'default' ? 'sha1' : digest, signed, { key: privateKey, ...(isRsa && PSS) }),
  );
  const base64 = sequence(signed, algorithm, signature).toString('base64');
  const pem = `-----BEGIN CERTIFICATE-----\n${base64.match(/.{1,64}/g).join('\n')}\n-----END CERTIFICATE-----\n`;
  return { name, key, base64, pem };
}

export function authority(name, issuer, profile) {
  return certificate(name, issuer, { isAuthority: true, usage: USAGE.certify, ...profile });
}
