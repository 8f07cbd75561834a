// The input is the signed part of a certificate. The target signs it, since OpenSSL reads it before ZTRV does.
import { sign } from 'node:crypto';
import { certificateTrust } from '@ztrv/core/keys/certificates';
import { elements, extensionsOf, membersOfFirst, signatureAlgorithmOf } from '@ztrv/core/keys/der';
import { authority, certificate, der, extension } from '../../support/signing/certificates.js';
import { newKey } from '../../support/signing/jws.js';
import { NOW } from '../../support/signing/mandates.js';
import { outcomeOf } from '../outcome.js';

const root = authority('Root');
const middle = authority('Middle', root, { pathLength: 0 });
const leaf = certificate('Leaf', middle);
const trust = certificateTrust([root.pem]);

const signedPartOf = ({ base64 }) => der(0x30, membersOfFirst(Buffer.from(base64, 'base64'))[0].content);
const isNotDer = (error) => error instanceof RangeError && error.message.startsWith('The certificate ');

export const seeds = () =>
  [
    middle,
    certificate('Leaf', root),
    certificate('Leaf', root, { key: newKey('leaf', 'EdDSA') }),
    certificate('Leaf', root, { extensions: [extension('551d11', true), extension('2a0304', false)] }),
  ].map(signedPartOf);

export function prepare(signedPart) {
  let algorithm = [];
  try {
    algorithm = membersOfFirst(signedPart)[2].content;
  } catch {
    // It is signed all the same.
  }
  const signature = der(0x03, [0], sign('sha256', signedPart, root.key.privateKey));
  return der(0x30, signedPart, der(0x30, algorithm), signature);
}

export async function parse(bytes) {
  for (const read of [elements, extensionsOf, signatureAlgorithmOf]) await outcomeOf(() => read(bytes), isNotDer);
  const text = bytes.toString('base64');
  const asSigner = await outcomeOf(() => trust([text], NOW * 1000));
  return asSigner === 'accepted' ? asSigner : outcomeOf(() => trust([leaf.base64, text], NOW * 1000));
}
