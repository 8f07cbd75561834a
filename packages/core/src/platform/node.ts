import { Buffer } from 'node:buffer';
import { createPrivateKey, hash, sign } from 'node:crypto';
import { promisify } from 'node:util';
import { brotliDecompress, gunzip, inflate } from 'node:zlib';
import { readKeyFile } from './node-files.js';
import { peekBehind } from './node-peek.js';
import { CURVE_HASHES, dsaEncoding, importPublicKey } from './node-signatures.js';
import { fallbackStore } from './node-store.js';
import type { DigestSync, Platform } from './platform.js';

const HASHES = { 'sha-256': 'sha256', 'sha-384': 'sha384', 'sha-512': 'sha512' };
const DECOMPRESSORS = { gzip: gunzip, deflate: inflate, br: brotliDecompress };

export const digestSync: DigestSync = (algorithm, data) => hash(HASHES[algorithm], data, 'base64url');

export const platform: Platform = {
  isEdge: false,
  fallbackStore,

  digest: async (algorithm, data) => digestSync(algorithm, data),
  toBase64url: (data) => Buffer.from(data).toString('base64url'),
  fromBase64url: (text) => Buffer.from(text, 'base64url'),

  importPublicKey,

  async sign(jwk, data) {
    const key = createPrivateKey({ key: { ...jwk }, format: 'jwk' });
    return sign(CURVE_HASHES[jwk.crv], data, { key, dsaEncoding });
  },

  async decompress(coding, data, limit) {
    try {
      return await promisify(DECOMPRESSORS[coding] as typeof gunzip)(data, { maxOutputLength: limit });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') return undefined;
      throw error;
    }
  },

  peekBehind,
  readKeyFile,
};
