import { demandedKeys } from '../checks/sender.js';
import type { Settings } from '../config/settings.js';
import type { PublicKey } from '../keys/public-key.js';
import type { Mandate } from '../mandate.js';
import { Refused } from '../refusal.js';
import { namedPlatform } from './named-platform.js';
import { checkContentDigest, checkSignature, type RequestSignature, signaturesOf } from './request-signatures.js';
import type { Message } from './signature-base.js';

export interface SignedRequest {
  header: Message['header'];
  /** The message, and its body as it was sent. Asked for only where there is a signature to check. */
  open(): Promise<{ message: Message; sent: Uint8Array }>;
}

/** A key that may have signed, and who the sender is if it did. */
interface Suspect {
  key: PublicKey;
  agentId: string;
}

type Suspects = (signature: RequestSignature, message: Message) => Promise<Suspect[]>;

/** Returns the agent that signed the request, or undefined where none did and no mandate demands it. */
export async function authenticate(
  request: SignedRequest,
  mandates: readonly Mandate[],
  settings: Settings,
): Promise<string | undefined> {
  const demanded = demandedKeys(mandates, settings);
  // Without keys to check it by, a signature is for someone else, such as a firewall.
  const expectsSignatures =
    settings.agentAuth !== 'optional' || settings.agentKeys.length + settings.platforms.size > 0;
  if (demanded.length === 0 && !expectsSignatures) return undefined;
  if (request.header('signature') === undefined && request.header('signature-input') === undefined) {
    if (demanded.length === 0) return undefined;
    throw new Refused('signature_missing', "The mandate is bound to its holder's key. Sign the request with that key.");
  }

  const { message, sent } = await request.open();
  const signatures = signaturesOf(message);
  const prove = (suspects: Suspects) => firstProven(signatures, suspects, message, settings);
  const agentIds: string[] = [];
  for (const key of new Map(demanded.map((each) => [each.id, each])).values()) {
    agentIds.push(await prove(async () => [{ key, agentId: key.id }]));
  }
  const agentId = agentIds[0] ?? (await prove(knownSenders(mandates, settings)));

  if (message.hasBody || message.header('content-digest') !== undefined) checkContentDigest(message, sent);
  return agentId;
}

/** One good signature is enough. Failing that, the sender hears what was wrong with the one that came closest. */
async function firstProven(signatures: RequestSignature[], suspects: Suspects, message: Message, settings: Settings) {
  let unknownKey: unknown;
  let badSignature: unknown;
  for (const signature of signatures) {
    const found = await suspects(signature, message).catch((error) => {
      unknownKey ??= error;
      return [];
    });
    for (const { key, agentId } of found) {
      try {
        await checkSignature(signature, key, message, settings);
        return agentId;
      } catch (error) {
        badSignature ??= error;
      }
    }
  }
  throw badSignature ?? unknownKey;
}

function knownSenders(mandates: readonly Mandate[], { agentKeys, platforms }: Settings): Suspects {
  return async ({ keyId, input, label }, message) => {
    const isNamed = (key: { kid: string | undefined; id?: string }) =>
      keyId !== undefined && (key.kid === keyId || key.id === keyId);

    const sender = platforms.size > 0 ? namedPlatform(message, platforms, label) : undefined;
    if (sender && !(sender instanceof Refused)) {
      const named = (await sender.keys({ kid: keyId })).filter((entry) => isNamed(entry.key ?? entry));
      const usable = named.flatMap(({ key }) => (key ? { key, agentId: sender.profile } : []));
      if (usable.length > 0) return usable;
      if (named.length > 0) throw new Refused('algorithm_unsupported', 'Sign requests with ES256, ES384 or Ed25519.');
    }

    const hint = { kid: keyId, alg: String(input[1].get('alg') ?? ''), iss: undefined };
    const configured = (await Promise.all(agentKeys.map((source) => source(hint)))).flat();
    const keys = [...configured, ...mandates.flatMap(({ holder }) => holder ?? [])].filter(isNamed);
    if (keys.length > 0) return keys.map((key) => ({ key, agentId: key.id }));

    if (sender instanceof Refused) throw sender;
    throw new Refused('key_not_found', 'The signature\'s "keyid" names no key that this server knows the agent by.');
  };
}
