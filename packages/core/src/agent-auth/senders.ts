import type { PublicKey } from '../model/keys.js';
import type { Mandate } from '../model/mandate.js';
import { Refused } from '../model/refusal.js';
import { type Named, namedPlatform, signatureAgent } from './named-platform.js';
import type { AgentPlatform } from './platforms.js';
import { isNamedBy, type RequestSignature, unsupportedAlgorithm } from './request-signatures.js';
import type { AgentAuthSettings } from './settings.js';
import type { Message } from './signature-base.js';

/** A key that may have signed, and who the sender is if it did. */
export interface Sender {
  key: PublicKey;
  agentId: string;
}

/**
 * Whom a signature's `keyid` stands for: a listed platform, by UCP's identity resolution algorithm, or else the owner
 * of one of `agentKeys`, or the holder of a chain. Throws where it stands for nobody.
 */
export async function sendersNamedBy(
  signature: RequestSignature,
  message: Message,
  mandates: readonly Mandate[],
  settings: AgentAuthSettings,
): Promise<Sender[]> {
  const named = platformsNamedFor(signature, message, settings);
  const listed = named.filter((each): each is AgentPlatform => each !== undefined && !(each instanceof Refused));
  const platformSenders = await firstToKnow(signature, listed);
  if (platformSenders.length > 0) return platformSenders;

  const hint = { kid: signature.keyId, alg: String(signature.input[1].get('alg') ?? ''), iss: undefined };
  const configured = (await Promise.all(settings.agentKeys.map((source) => source(hint)))).flat();
  const holders = mandates.flatMap(({ holder }) => holder ?? []);
  const keys = [...configured, ...holders].filter((key) => isNamedBy(signature, key));
  if (keys.length > 0) return keys.map((key) => ({ key, agentId: key.id }));

  const distrust = listed.length === 0 && named.find((each) => each instanceof Refused);
  if (distrust) throw distrust;
  throw new Refused('key_not_found', 'The signature\'s "keyid" names no key that this server knows the agent by.');
}

function platformsNamedFor(signature: RequestSignature, message: Message, { platforms }: AgentAuthSettings): Named[] {
  if (platforms.size === 0) return [];
  const byUcp = namedPlatform(message, platforms);
  return signature.isWebBotAuth ? [byUcp, signatureAgent(message, platforms, signature.label)] : [byUcp];
}

/** A profile that is away is not passed over, or an outage would change who the sender is. */
async function firstToKnow(signature: RequestSignature, platforms: readonly AgentPlatform[]): Promise<Sender[]> {
  for (const { keys, profile } of platforms) {
    const named = (await keys({ kid: signature.keyId })).filter((entry) => isNamedBy(signature, entry.key ?? entry));
    const usable = named.flatMap(({ key }) => (key ? { key, agentId: profile } : []));
    if (usable.length > 0) return usable;
    if (named.length > 0) throw unsupportedAlgorithm();
  }
  return [];
}
