import { Refused } from '../refusal.js';
import { within } from '../timers.js';
import type { Jwk, JwkSet } from './jwk.js';
import { importKeySet, isKeyFile, textOf } from './key-set.js';
import { type ImportedKey, identify, type PublicKey } from './public-key.js';
import { KEY_LOOKUP_MS, type KeyDocument, remoteKeys } from './remote-keys.js';

/** What a token says of its key. None of it is verified yet: use it to look a key up, never to fetch one. */
export interface KeyHint {
  kid: string | undefined;
  alg: string;
  iss: string | undefined;
}

type KeyMaterial = JwkSet | Jwk | Jwk[] | string | Uint8Array;

/** Returns nothing for a key that is not trusted, and throws when it cannot tell. */
export type KeyResolver = (hint: KeyHint) => KeyMaterial | undefined | Promise<KeyMaterial | undefined>;

/** Public keys. A string is JSON, a PEM, the path of a file with either, or an https URL. */
export type Keys = KeyMaterial | URL | KeyResolver;

/** Returns trusted keys, among which the hinted one may be. */
export type KeySource = (hint: KeyHint) => readonly PublicKey[] | Promise<readonly PublicKey[]>;

const identifyAll = (keys: readonly ImportedKey[]) => Promise.all(keys.map(identify));

const JWK_SET: KeyDocument<PublicKey> = {
  read: (text) => identifyAll(importKeySet(text)),
  coolDownMs: 30_000,
  unavailable: (cause) =>
    new Refused('keys_unavailable', 'The trusted keys could not be fetched. Try again shortly.', { cause }),
};

export function keySource(keys: Keys, now: () => number): KeySource {
  if (typeof keys === 'function') return resolvedKeys(keys);

  const address = isKeyFile(keys) && !ArrayBuffer.isView(keys) ? String(keys).trim() : '';
  if (/^(?!file:)[a-z]+:\/\//i.test(address)) return remoteKeys(address, JWK_SET, now);

  const set = importKeySet(isKeyFile(keys) ? textOf(keys) : keys);
  if (set.length === 0) {
    throw new Error(
      'it holds no signature key. A JWK needs "kty": "EC" with "crv" P-256, P-384 or P-521, or "OKP" with Ed25519, ' +
        'spelt exactly so, and any "alg", "use" and "key_ops" must let it verify',
    );
  }
  // The keys are kept and their promise is not: on Workers, a promise belongs to the request that made it.
  let identified: PublicKey[] | undefined;
  const identifySet = async () => {
    identified = await identifyAll(set);
    return identified;
  };
  return () => identified ?? identifySet();
}

function resolvedKeys(resolve: KeyResolver): KeySource {
  return async (hint) => {
    try {
      const late = () => new Error('the key resolver did not answer in time');
      const found = await within(KEY_LOOKUP_MS, Promise.resolve(resolve(hint)), late);
      return found === undefined || found === null ? [] : await identifyAll(importKeySet(found));
    } catch (cause) {
      throw new Refused('keys_unavailable', 'The trusted keys could not be looked up. Try again shortly.', { cause });
    }
  };
}
