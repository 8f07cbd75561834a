import { parseDictionary, parseItem } from 'structured-headers';
import { Refused } from '../refusal.js';
import type { AgentPlatform, Platforms } from './platforms.js';
import type { Message } from './signature-base.js';

const WEB_BOT_AUTH_DIRECTORY = '/.well-known/http-message-signatures-directory';

/** The listed platform that a request says it comes from, or the reason why there is none. */
export function namedPlatform(
  { header }: Pick<Message, 'header'>,
  platforms: Platforms,
  label = '',
): AgentPlatform | Refused | undefined {
  const fields = [
    [header('ucp-agent'), 'profile'],
    [header('signature-agent'), label],
  ] as const;
  const urls = fields.flatMap(([field, member]) => (field === undefined ? [] : [urlIn(field, member)]));
  if (urls.length === 0) return undefined;

  for (const url of urls) {
    const directory = url?.pathname === '/' ? platforms.get(url.origin + WEB_BOT_AUTH_DIRECTORY) : undefined;
    const listed = url && (platforms.get(url.href) ?? directory);
    if (listed) return listed;
  }
  return urls[0]?.protocol === 'https:'
    ? new Refused('profile_not_trusted', "The agent's profile is not one that this server trusts.")
    : new Refused(
        'invalid_profile_url',
        'The agent must be named by an https URL, as in UCP-Agent: profile="https://…".',
      );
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
