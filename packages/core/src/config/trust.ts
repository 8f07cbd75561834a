import { certificateTrust } from '../keys/certificates.js';
import { isKeyFile, type KeyFile } from '../keys/key-set.js';
import type { KeyCache } from '../keys/public-key.js';
import { type SigningKey, signerOf } from '../keys/signer.js';
import * as is from '../support/readers.js';

// Readers of the options that can be given at the top level, and for each merchant.

export const audience = is.listOf(is.text);

export function trustedRoots(value: unknown) {
  return certificateTrust(is.listOf(is.reader<KeyFile>('PEM text, or a file that holds it', isKeyFile))(value));
}

export function receiptsWith(cache?: KeyCache) {
  return is.shape({
    key: (key) => signerOf(key as SigningKey, cache),
    issuer: is.optional(is.text),
    reference: is.withDefault('sd_hash', is.oneOf('sd_hash', 'jwt')),
  });
}
