import { platform } from '#platform';
import type { PublicKey } from '../model/keys.js';
import { isObject } from '../support/values.js';
import { readPem, spkiToJwk } from './pem.js';
import { importPublicKey, type KeyCache } from './public-key.js';

/** Imports the usable keys of a JWK, a list of them, a JWK Set, or the text of any of those or of a PEM. */
export function importKeySet(input: unknown, cache?: KeyCache): PublicKey[] {
  const text = ArrayBuffer.isView(input) ? decodeTextFile(input as Uint8Array) : input;
  const value = typeof text === 'string' ? parseKeyText(text.trim()) : text;
  const members = isObject(value) && 'keys' in value ? value.keys : value;
  return (Array.isArray(members) ? members : [members]).flatMap((jwk) => {
    if (!isObject(jwk) || typeof jwk.kty !== 'string') {
      throw new Error('it is not a JWK, a JWK Set or a PEM public key. Each JWK needs a "kty"');
    }
    return importPublicKey(jwk, cache) ?? [];
  });
}

function parseKeyText(text: string): unknown {
  if (text.includes('-----BEGIN ') && !/^[{[]/.test(text)) {
    return readPem(text).flatMap(({ label, der }) => {
      if (label === 'PUBLIC KEY') return spkiToJwk(der) ?? [];
      throw new Error(`it holds a PEM ${label}, not a PUBLIC KEY. For a certificate: openssl x509 -pubkey -noout`);
    });
  }
  try {
    return JSON.parse(text);
  } catch {
    // The parser's own message would quote the text, which may be a private key.
    throw new Error(whyNotJson(text));
  }
}

function whyNotJson(text: string): string {
  if (text === '') return 'it is empty';
  if (!text.includes('{')) return 'it is neither JSON nor a PEM';
  return 'it is not valid JSON. Look for a comment, a trailing comma, missing quotation marks or text around it';
}

/** A file of keys or certificates: its text, its bytes, its path or its `file:` URL. */
export type KeyFile = string | Uint8Array | URL;

export function isKeyFile(value: unknown): value is KeyFile {
  return typeof value === 'string' || ArrayBuffer.isView(value) || (isObject(value) && 'href' in value);
}

export function textOf(file: KeyFile): string {
  if (ArrayBuffer.isView(file)) return decodeTextFile(file);
  const setting = String(file).trim();
  if (/^[{[]/.test(setting) || setting.includes('-----BEGIN ')) return setting;
  return decodeTextFile(platform.readKeyFile(setting));
}

/** Windows PowerShell saves redirected output as UTF-16. */
function decodeTextFile(bytes: Uint8Array): string {
  const marks: Record<string, string> = { '255,254': 'utf-16le', '254,255': 'utf-16be' };
  return new TextDecoder(marks[`${bytes[0]},${bytes[1]}`] ?? 'utf-8').decode(bytes);
}
