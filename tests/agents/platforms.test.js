import { beforeEach, describe, expect, test } from '@jest/globals';
import { generateKey } from '@ztrv/agent';
import { COVERED, foreignSigned } from './foreign-signer.js';
import { serve } from './loopback.js';
import { agent, codeOf, mandatedRequest, signedBy, stranger, verifierWith } from './parties.js';

let time;
const now = () => time;
beforeEach(() => {
  time = Date.now();
});

/** A platform on loopback. A test changes its `document`, or its whole `answer`. */
async function startPlatform(document = { keys: [agent.publicKey] }, path = '/.well-known/ucp') {
  const platform = { document, fetches: 0, answer: (response) => response.end(JSON.stringify(platform.document)) };
  platform.origin = await serve((_, response) => {
    platform.fetches++;
    platform.answer(response);
  });
  return Object.assign(platform, { profile: platform.origin + path });
}

function merchantFor(platforms, options) {
  const verifier = verifierWith({ platforms, agentAuth: 'required', now, onError() {}, ...options });
  async function decide(profile, { signer = agent, issuer, webBotAuth } = {}) {
    const request = await mandatedRequest({ agentId: profile, issuer, now });
    return verifier.verify(await signedBy(signer, request, { profile, webBotAuth, now }));
  }
  return { verifier, decide, code: async (...args) => codeOf(await decide(...args)) };
}

describe('a listed platform', () => {
  test.each(['keys', 'signing_keys'])('is the agent, by the "%s" of its profile', async (member) => {
    const { profile } = await startPlatform({ ucp: {}, [member]: [agent.publicKey] });
    for (const webBotAuth of [false, true]) {
      expect(await merchantFor([profile]).decide(profile, { webBotAuth })).toMatchObject({
        ok: true,
        agentAuthenticated: true,
        context: { agentId: profile },
      });
    }
  });

  test("cannot sign with another platform's key", async () => {
    const [one, other] = [await startPlatform(), await startPlatform({ keys: [stranger.publicKey] })];
    expect(await merchantFor([one.profile, other.profile]).code(one.profile, { signer: stranger })).toBe(
      'key_not_found',
    );
    expect(other.fetches).toBe(0);
  });

  test.each([
    ['for encryption', { ...agent.publicKey, use: 'enc' }, 'key_not_found'],
    ['not for verifying', { ...agent.publicKey, key_ops: ['deriveKey'] }, 'key_not_found'],
    [
      'of a type that is not ours',
      { kid: agent.publicKey.kid, kty: 'RSA', n: 'AQAB', e: 'AQAB' },
      'algorithm_unsupported',
    ],
    ['published with its secret', agent.privateKey, 'algorithm_unsupported'],
  ])('cannot use a key that is %s, which does not spoil its others', async (_, key, code) => {
    const { profile } = await startPlatform({ keys: [null, key, stranger.publicKey] });
    const merchant = merchantFor([profile]);
    expect(await merchant.code(profile)).toBe(code);
    expect(await merchant.code(profile, { signer: stranger })).toBe('ok');
  });

  test('issues mandates only where that is configured', async () => {
    const { profile } = await startPlatform();
    const issuing = merchantFor([{ profile, issuesMandates: true }], { keys: undefined });
    expect(await merchantFor([profile]).code(profile, { issuer: agent })).toBe('mandate_invalid_signature');
    expect(await issuing.code(profile, { issuer: agent })).toBe('ok');
    expect(await issuing.code(profile, { issuer: stranger })).toBe('mandate_invalid_signature');
  });

  test('must have an https URL', () => {
    expect(() => merchantFor(['http://platform.example/ucp'])).toThrow(/platforms.*https/);
  });
});

describe('a profile that is not listed', () => {
  test('is never fetched', async () => {
    const [listed, unlisted] = [await startPlatform(), await startPlatform()];
    const merchant = merchantFor([listed.profile]);
    for (const webBotAuth of [false, true]) {
      expect(await merchant.code(unlisted.profile, { webBotAuth })).toBe('invalid_profile_url');
      expect(await merchant.code(`${listed.profile}?other`, { webBotAuth })).toBe('invalid_profile_url');
      expect(await merchant.decide(unlisted.profile.replace('http', 'https'), { webBotAuth })).toMatchObject({
        code: 'profile_not_trusted',
        status: 403,
      });
    }
    expect([listed.fetches, unlisted.fetches]).toEqual([0, 0]);
  });

  test.each(['profile=1', 'version="2026"', 'profile="no url"', '((('])('as in UCP-Agent: %s', async (field) => {
    const { verifier } = merchantFor([(await startPlatform()).profile]);
    const request = await signedBy(agent, await mandatedRequest({ headers: { 'ucp-agent': field } }));
    expect(await verifier.verify(request)).toMatchObject({ code: 'invalid_profile_url', status: 400 });
  });
});

describe('Signature-Agent', () => {
  async function decide(listed, agentId, headers, tag = 'web-bot-auth') {
    const parameters = { tag: tag || undefined, created: new Date(time), expires: new Date(time + 60_000) };
    const fields = [...COVERED, ...Object.keys(headers)];
    const request = await foreignSigned(agent, await mandatedRequest({ agentId, headers }), { fields, ...parameters });
    return codeOf(await merchantFor(listed).verifier.verify(request));
  }

  test('names the platform of a Web Bot Auth signature with its label, and of no other', async () => {
    const { profile } = await startPlatform();
    const under = (label) => ({ 'signature-agent': `${label}="${profile}";type=jwks_uri` });
    expect(await decide([profile], profile, under('sig1'))).toBe('ok');
    expect(await decide([profile], profile, under('sig2'))).toBe('invalid_profile_url');
    expect(await decide([profile], profile, under('sig1'), false)).toBe('key_not_found');
  });

  test('may be the origin of a listed directory', async () => {
    const { profile, origin } = await startPlatform(undefined, '/.well-known/http-message-signatures-directory');
    expect(await decide([profile], profile, { 'signature-agent': `sig1="${origin}"` })).toBe('ok');
  });

  test('proves only the URL that supplied the key, and not the UCP-Agent beside it', async () => {
    const [source, claimed] = [await startPlatform(), await startPlatform({ keys: [stranger.publicKey] })];
    const listed = [source.profile, claimed.profile];
    const headers = { 'ucp-agent': `profile="${claimed.profile}"`, 'signature-agent': `sig1="${source.profile}"` };
    expect(await decide(listed, source.profile, headers)).toBe('ok');
    expect(await decide(listed, claimed.profile, headers)).toBe('mandate_scope_mismatch');
  });
});

describe('fetching a profile', () => {
  test('happens once for many requests, and not at start-up', async () => {
    const platform = await startPlatform();
    const merchant = merchantFor([platform.profile]);
    expect(platform.fetches).toBe(0);
    const codes = await Promise.all(Array.from({ length: 10 }, () => merchant.code(platform.profile)));
    expect([...codes, await merchant.code(platform.profile)]).toEqual(Array(11).fill('ok'));
    expect(platform.fetches).toBe(1);
  });

  test('finds a new key, at most once a minute, and drops a withdrawn one within ten', async () => {
    const platform = await startPlatform();
    const merchant = merchantFor([platform.profile]);
    const signer = await generateKey({ kid: 'next' });
    const secondsLater = async (seconds, options) => {
      time += seconds * 1000;
      return [await merchant.code(platform.profile, options), platform.fetches];
    };
    expect(await secondsLater(0)).toEqual(['ok', 1]);
    platform.document = { keys: [agent.publicKey, signer.publicKey] };
    expect(await secondsLater(59, { signer })).toEqual(['key_not_found', 1]);
    expect(await secondsLater(1, { signer })).toEqual(['ok', 2]);
    platform.document = { keys: [signer.publicKey] };
    expect(await secondsLater(599)).toEqual(['ok', 2]);
    expect(await secondsLater(1)).toEqual(['key_not_found', 3]);
  });

  test('follows no redirect', async () => {
    const [platform, target] = [await startPlatform(), await startPlatform()];
    platform.answer = (response) => response.writeHead(302, { location: target.profile }).end();
    expect(await merchantFor([platform.profile]).code(platform.profile)).toBe('profile_unreachable');
    expect(target.fetches).toBe(0);
  });

  test.each([
    ['fails', (response) => response.writeHead(500).end()],
    ['is cut off', (response) => response.destroy()],
    ['is no JSON', (response) => response.end('<html>')],
    ['has no keys', (response) => response.end('{"ucp":{}}')],
    ['is too large', (response) => response.end(JSON.stringify({ keys: [agent.publicKey], pad: 'x'.repeat(300_000) }))],
    ['never ends', (response) => response.write('{')],
  ])('that %s is refused, until it is mended', async (_, answer) => {
    const platform = await startPlatform();
    const merchant = merchantFor([platform.profile]);
    const mended = platform.answer;
    platform.answer = answer;
    expect(await merchant.decide(platform.profile)).toMatchObject({ code: 'profile_unreachable', status: 424 });
    platform.answer = mended;
    time += 60_000;
    expect(await merchant.code(platform.profile)).toBe('ok');
  });
});
