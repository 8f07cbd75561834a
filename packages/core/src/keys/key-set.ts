import { platform } from '#platform';
import { isObject } from '../encoding/json.js';
import { readPem, spkiToJwk } from './pem.js';
import { importPublicKey, type PublicKey } from './public-key.js';

/** Imports the usable keys of a JWK, a list of them, a JWK Set, or the text of any of those or of a PEM. */
export function importKeySet(input: unknown): PublicKey[] {
  const value = typeof input === 'string' ? parseKeyText(input.trim()) : input;
  const members = isObject(value) && 'keys' in value ? value.keys : value;
  return (Array.isArray(members) ? members : [members]).flatMap((jwk) => {
    if (!isObject(jwk) || typeof jwk.kty !== 'string') {
      throw new Error('it is not a JWK, a JWK Set or a PEM public key');
    }
    return importPublicKey(jwk) ?? [];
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
    throw new Error('it is neither valid JSON nor a PEM');
  }
}

/** A setting that is either the material itself, or the path of a file that holds it. */
export function inlineOrFile(setting: string): string {
  if (/^[{[]/.test(setting) || setting.includes('-----BEGIN ')) return setting;
  try {
    return decodeTextFile(platform.readFile(setting));
  } catch (error) {
    // A long value may be a key that was pasted without its armour, and a log is no place for that.
    const shown = /[./\\]/.test(setting) && !/[\w+=-]{43}/.test(setting) ? `"${setting}"` : 'it';
    const reason = (error as { code?: string }).code ?? (error as Error).message;
    throw new Error(`${shown} is not JSON or a PEM, and cannot be read as a file (${reason})`);
  }
}

/** Windows PowerShell saves redirected output as UTF-16. */
function decodeTextFile(bytes: Uint8Array): string {
  const marks: Record<string, string> = { '255,254': 'utf-16le', '254,255': 'utf-16be' };
  return new TextDecoder(marks[`${bytes[0]},${bytes[1]}`] ?? 'utf-8').decode(bytes);
}
