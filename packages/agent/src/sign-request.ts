import type { SigningKey } from '@ztrv/core';
import { platform, REQUEST_ALGORITHMS, requiredComponents, sha256, signatureBase, signerOf } from '@ztrv/core/internal';
import { type InnerList, type Item, serializeDictionary, Token } from 'structured-headers';
import { seconds } from './issue.js';

export interface SignOptions {
  key: SigningKey;
  /** The URL of the platform's UCP profile, which lists the key. */
  profile?: string | undefined;
  /** Also meets Web Bot Auth's rules, for firewalls that check them. Needs `profile`. */
  webBotAuth?: boolean | undefined;
  /** Milliseconds since 1970. */
  now?: (() => number) | undefined;
}

const LABEL = 'sig1';
const GOOD_FOR_SECONDS = 300;

const item = (value: Item[0], parameters: Record<string, Item[0]> = {}): Item => [
  value,
  new Map(Object.entries(parameters)),
];
const field = (name: string, member: Item | InnerList) => serializeDictionary(new Map([[name, member]]));

/** Returns a copy of the request with an HTTP Message Signature (RFC 9421), as UCP profiles it. */
export async function signRequest(
  request: Request,
  { key, profile, webBotAuth, now = Date.now }: SignOptions,
): Promise<Request> {
  const signer = signerOf(key);
  if (!REQUEST_ALGORITHMS[signer.algorithm]) throw new TypeError('A request is signed with ES256, ES384 or Ed25519.');
  if (webBotAuth && !profile) throw new TypeError('"webBotAuth" needs "profile".');

  const headers = new Headers(request.headers);
  const body = new Uint8Array(await request.clone().arrayBuffer());
  if (body.length > 0) {
    headers.set('content-digest', field('sha-256', item(platform.fromBase64url(sha256(body)))));
    if (!headers.has('content-type')) headers.set('content-type', 'application/octet-stream');
  }
  if (profile) headers.set('ucp-agent', field('profile', item(profile)));
  if (profile && webBotAuth)
    headers.set('signature-agent', field(LABEL, item(profile, { type: new Token('jwks_uri') })));

  const url = new URL(request.url);
  const message = {
    method: request.method,
    scheme: url.protocol.slice(0, -1),
    authority: url.host,
    target: url.pathname + url.search,
    hasBody: body.length > 0,
    header: (name: string) => headers.get(name) ?? undefined,
  };
  const components = requiredComponents(message).map((name) =>
    item(name, webBotAuth && name === 'signature-agent' ? { key: LABEL } : {}),
  );
  const created = seconds(now);
  const parameters = webBotAuth
    ? { created, expires: created + GOOD_FOR_SECONDS, keyid: signer.id, nonce: longNonce(), tag: 'web-bot-auth' }
    : { created, keyid: signer.kid ?? signer.id };
  const input: InnerList = [components, new Map(Object.entries(parameters))];

  headers.set('signature-input', field(LABEL, input));
  headers.set('signature', field(LABEL, item(new Uint8Array(await signer.sign(signatureBase(message, input))))));
  return new Request(request, { headers, ...(request.body && { body }) });
}

/** Web Bot Auth's verifiers expect 64 bytes, in plain base64. */
function longNonce(): string {
  return btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(64))));
}
