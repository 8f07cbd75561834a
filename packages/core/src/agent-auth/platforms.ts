import { importPublicKey } from '../keys/public-key.js';
import { checkedKeyUrl, type KeyDocument, remoteKeys } from '../keys/remote-keys.js';
import type { KeySource, PublicKey } from '../model/keys.js';
import { Refused } from '../model/refusal.js';
import { type Awaitable, andThen } from '../support/awaitable.js';
import * as is from '../support/readers.js';
import { isObject, type JsonObject } from '../support/values.js';

/** A signature key of a profile. It has no `key` where its algorithm is not one of ours. */
export interface ProfileKey {
  kid: string | undefined;
  key: PublicKey | undefined;
}

export interface AgentPlatform {
  profile: string;
  keys(wanted: { kid: string | undefined }): Awaitable<readonly ProfileKey[]>;
  /** The same keys, where the platform is trusted to issue mandates. */
  issuedKeys: KeySource | undefined;
}

export type Platforms = ReadonlyMap<string, AgentPlatform>;

const PROFILE: KeyDocument<ProfileKey> = {
  read(text) {
    const profile: unknown = JSON.parse(text);
    const keys = isObject(profile) && (profile.keys ?? profile.signing_keys);
    if (!Array.isArray(keys)) throw new Error('the profile has neither "keys" nor "signing_keys"');
    return keys
      .filter(isObject)
      .filter(({ use = 'sig', key_ops: uses }) => use === 'sig' && (!Array.isArray(uses) || uses.includes('verify')))
      .map((jwk) => ({ kid: typeof jwk.kid === 'string' ? jwk.kid : undefined, key: importOrSkip(jwk) }));
  },
  coolDownMs: 60_000,
  unavailable: (cause) =>
    new Refused('profile_unreachable', "The platform's profile could not be fetched. Try again shortly.", { cause }),
};

/** By UCP's rule, one key that cannot be used does not spoil the others. */
function importOrSkip(jwk: JsonObject): PublicKey | undefined {
  try {
    return importPublicKey(jwk);
  } catch {
    return undefined;
  }
}

const readEntry = is.shape({ profile: is.text, issuesMandates: is.withDefault(false, is.flag) });

/** Reads the `platforms` option. These are the only profiles that are ever fetched. */
export function platforms(option: unknown, now: () => number): Platforms {
  const entries = [option ?? []].flat().map((entry): [string, AgentPlatform] => {
    const { profile: address, issuesMandates } = readEntry(typeof entry === 'string' ? { profile: entry } : entry);
    const profile = checkedKeyUrl(address.trim()).href;
    const keys = remoteKeys(profile, PROFILE, now);
    const issuedKeys: KeySource = (hint) => andThen(keys(hint), (listed) => listed.flatMap(({ key }) => key ?? []));
    return [profile, { profile, keys, issuedKeys: issuesMandates ? issuedKeys : undefined }];
  });
  return new Map(entries);
}

/** A request from one issuing platform does not wait for the profiles of the others. */
export function issuersFor(
  sender: AgentPlatform | undefined,
  { keys, platforms }: { keys: readonly KeySource[]; platforms: Platforms },
): readonly KeySource[] {
  if (platforms.size === 0) return keys;
  const issuing = sender?.issuedKeys ? [sender] : [...platforms.values()];
  return [...keys, ...issuing.flatMap(({ issuedKeys }) => issuedKeys ?? [])];
}
