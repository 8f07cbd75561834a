import { parseDictionary, parseItem } from 'structured-headers';
import { Refused } from '../model/refusal.js';
import type { AgentPlatform, Platforms } from './platforms.js';
import type { Message } from './signature-base.js';

const WEB_BOT_AUTH_DIRECTORY = '/.well-known/http-message-signatures-directory';

type Headed = Pick<Message, 'header'>;

/** A listed platform, the reason why the one that is named is not, or nothing where the header is absent. */
export type Named = AgentPlatform | Refused | undefined;

/** The platform that the `UCP-Agent` header names. */
export function namedPlatform({ header }: Headed, platforms: Platforms): Named {
  const field = header('ucp-agent');
  if (field === undefined) return undefined;
  const url = urlIn(field, 'profile');
  return (url && platforms.get(url.href)) ?? unlisted(url, 'UCP-Agent: profile="https://…"');
}

/** The platform that the `Signature-Agent` header names for one Web Bot Auth signature. */
export function signatureAgent({ header }: Headed, platforms: Platforms, label: string): Named {
  const field = header('signature-agent');
  if (field === undefined) return undefined;
  const url = urlIn(field, label);
  const directory = url?.pathname === '/' ? platforms.get(url.origin + WEB_BOT_AUTH_DIRECTORY) : undefined;
  return (url && platforms.get(url.href)) ?? directory ?? unlisted(url, 'Signature-Agent: <label>="https://…"');
}

function unlisted(url: URL | undefined, form: string): Refused {
  return url?.protocol === 'https:'
    ? new Refused('profile_not_trusted', "The agent's profile is not one that this server trusts.")
    : new Refused('invalid_profile_url', `The agent must be named by an https URL, as in ${form}.`);
}

function urlIn(field: string, member: string): URL | undefined {
  try {
    // Early Web Bot Auth signers send a bare string.
    const [value] = (field.startsWith('"') ? parseItem(field) : parseDictionary(field).get(member)) ?? [];
    return typeof value === 'string' ? new URL(value) : undefined;
  } catch {
    return undefined;
  }
}
