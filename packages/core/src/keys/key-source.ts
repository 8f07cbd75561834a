import type { KeyHint, KeyResolver, KeySource, Keys, PublicKey } from '../model/keys.js';
import { Refused } from '../model/refusal.js';
import { type Awaitable, isPending, orElse } from '../support/awaitable.js';
import { boundedCache } from '../support/bounded-cache.js';
import { withDeadline } from '../support/timers.js';
import { importKeySet, isKeyFile, textOf } from './key-set.js';
import { type KeyCache, newKeyCache } from './public-key.js';
import { KEY_LOOKUP_MS, type KeyDocument, remoteKeys } from './remote-keys.js';

const JWK_SET: KeyDocument<PublicKey> = {
  read: importKeySet,
  coolDownMs: 30_000,
  unavailable: (cause) =>
    new Refused('keys_unavailable', 'The trusted keys could not be fetched. Try again shortly.', { cause }),
};

export function keySource(keys: Keys, now: () => number, cache = newKeyCache()): KeySource {
  if (typeof keys === 'function') return resolvedKeys(keys, cache);

  const address = isKeyFile(keys) && !ArrayBuffer.isView(keys) ? String(keys).trim() : '';
  if (/^(?!file:)[a-z]+:\/\//i.test(address)) return remoteKeys(address, JWK_SET, now);

  const set = importKeySet(isKeyFile(keys) ? textOf(keys) : keys, cache);
  if (set.length === 0) {
    throw new Error(
      'it holds no signature key. A JWK needs "kty": "EC" with "crv" P-256, P-384 or P-521, or "OKP" with Ed25519, ' +
        'spelt exactly so, and any "alg", "use" and "key_ops" must let it verify',
    );
  }
  return () => set;
}

/** For keys that are named anew with each request. A file or a URL is not read each time, nor a key imported. */
export function cachedKeySources(now: () => number): (keys: Keys) => KeySource {
  const imported = newKeyCache();
  const named = boundedCache<KeySource>(1000);
  return (keys) => {
    const open = () => keySource(keys, now, imported);
    return typeof keys === 'string' || keys instanceof URL ? named(String(keys), open) : open();
  };
}

function resolvedKeys(resolve: KeyResolver, cache: KeyCache): KeySource {
  const late = () => new Error('the key resolver did not answer in time');
  const imported = (found: unknown) => (found === undefined || found === null ? [] : importKeySet(found, cache));

  function lookUp(hint: KeyHint): Awaitable<PublicKey[]> {
    const found = resolve(hint);
    return isPending(found)
      ? withDeadline(KEY_LOOKUP_MS, Promise.resolve(found), late).then(imported)
      : imported(found);
  }

  return (hint) =>
    orElse(
      () => lookUp(hint),
      (cause) => {
        throw new Refused('keys_unavailable', 'The trusted keys could not be looked up. Try again shortly.', { cause });
      },
    );
}
