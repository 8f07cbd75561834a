import type { PublicKey } from '../model/keys.js';
import type { Mandate } from '../model/mandate.js';
import { Refused } from '../model/refusal.js';
import { missingKey } from './issuers.js';
import { isPlatform, type Named, signatureAgent } from './named-platform.js';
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
 * Whom a signature's `keyid` stands for: a trusted platform, by UCP's identity resolution algorithm, or else the owner
 * of one of `agentKeys`, or the holder of a chain. Throws where it stands for nobody.
 */
export async function sendersNamedBy(
  signature: RequestSignature,
  { message, claimed }: { message: Message; claimed: Named },
  mandates: readonly Mandate[],
  settings: AgentAuthSettings,
): Promise<Sender[]> {
  const byWebBotAuth = signature.isWebBotAuth && (await signatureAgent(message, settings.platforms, signature.label));
  const named = byWebBotAuth ? [claimed, byWebBotAuth] : [claimed];
  const trusted = named.filter(isPlatform);
  const { senders, areKeyless } = await firstToKnow(signature, trusted);
  if (senders.length > 0) return senders;

  // Whoever claims to be a trusted platform needs a key of that platform, or one that the mandate vouches for.
  const sources = isPlatform(claimed) ? [] : settings.agentKeys;
  const hint = { kid: signature.keyId, alg: String(signature.input[1].get('alg') ?? ''), iss: undefined };
  const configured = (await Promise.all(sources.map((source) => source(hint)))).flat();
  const holders = mandates.flatMap(({ holder }) => holder ?? []);
  const keys = [...configured, ...holders].filter((key) => isNamedBy(signature, key));
  if (keys.length > 0) return keys.map((key) => ({ key, agentId: key.id }));

  const fault = trusted.length === 0 ? named.find((each) => each instanceof Refused) : areKeyless && missingKey();
  if (fault) throw fault;
  throw new Refused('key_not_found', 'The signature\'s "keyid" names no key that this server knows the agent by.');
}

/** A profile that is away is not passed over, or an outage would change who the sender is. */
async function firstToKnow(
  signature: RequestSignature,
  platforms: readonly AgentPlatform[],
): Promise<{ senders: Sender[]; areKeyless: boolean }> {
  let areKeyless = true;
  for (const { keys, profile } of platforms) {
    const published = await keys({ kid: signature.keyId });
    areKeyless &&= published.every(({ key }) => !key);
    const named = published.filter((entry) => isNamedBy(signature, entry.key ?? entry));
    const senders = named.flatMap(({ key }) => (key ? { key, agentId: profile } : []));
    if (senders.length > 0) return { senders, areKeyless };
    if (named.length > 0) throw unsupportedAlgorithm();
  }
  return { senders: [], areKeyless };
}
