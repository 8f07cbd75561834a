import { beforeEach, describe, expect, test } from '@jest/globals';
import { generateKey } from '@ztrv/agent';
import { COVERED, foreignSigned } from './foreign-signer.js';
import { serve } from './loopback.js';
import { agent, codeOf, mandatedRequest, signedBy, stranger, user, verifierWith } from './parties.js';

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

  test('may be a bare string, as early signers send it', async () => {
    const { profile } = await startPlatform();
    expect(await decide([profile], profile, { 'signature-agent': `"${profile}"` })).toBe('ok');
  });

  test('stands for a directory only where it is an origin, and a function is asked about the directory first', async () => {
    const { profile, origin } = await startPlatform(undefined, '/.well-known/http-message-signatures-directory');
    expect(await decide([profile], profile, { 'signature-agent': `sig1="${origin}/other"` })).toBe(
      'invalid_profile_url',
    );
    expect(await decide(() => ({ allowLoopback: true }), profile, { 'signature-agent': `sig1="${origin}"` })).toBe(
      'ok',
    );
    expect(await decide([profile, origin], `${origin}/`, { 'signature-agent': `sig1="${origin}"` })).toBe('ok');
    expect(await decide(() => true, profile, { 'signature-agent': 'sig1=1' })).toBe('invalid_profile_url');
  });

  test('may be absent', async () => {
    const { profile } = await startPlatform();
    expect(await decide([profile], profile, {})).toBe('key_not_found');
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

describe('a profile that was fetched', () => {
  test.each(['<html>', '[]', 'null', '{}', '{"keys":{}}', Buffer.from([0x7b, 0xff, 0x7d])])(
    'is malformed as %s, until it is mended',
    async (body) => {
      const platform = await startPlatform();
      const merchant = merchantFor([platform.profile]);
      const mended = platform.answer;
      platform.answer = (response) => response.end(body);
      expect(await merchant.decide(platform.profile)).toMatchObject({ code: 'profile_malformed', status: 422 });
      platform.answer = mended;
      time += 1000;
      expect(await merchant.code(platform.profile)).toBe('ok');
    },
  );

  test("is an outage, and not the sender's fault, where it is another platform's", async () => {
    const [broken, sender] = [await startPlatform([]), await startPlatform()];
    const merchant = merchantFor([{ profile: broken.profile, issuesMandates: true }, sender.profile]);
    expect(await merchant.code(sender.profile, { issuer: stranger })).toBe('profile_unreachable');
    expect(await merchant.code(sender.profile)).toBe('ok');
  });

  test.each([{ ucp: {} }, { keys: [] }, { signing_keys: [{ ...stranger.publicKey, x: 'short' }] }])(
    'may lack a usable key, for a mandate or for a request: %j',
    async (document) => {
      const { profile } = await startPlatform(document);
      const missing = { code: 'agent_missing_key', status: 401 };
      const issuing = merchantFor([{ profile, issuesMandates: true }], { agentAuth: 'optional' });
      const headers = { 'ucp-agent': `profile="${profile}"` };
      const unsigned = async (issuer) => issuing.verifier.verify(await mandatedRequest({ issuer, headers, now }));

      expect(await unsigned(agent)).toMatchObject(missing);
      expect(codeOf(await unsigned(user))).toBe('ok');
      expect(await merchantFor([profile]).decide(profile)).toMatchObject(missing);
    },
  );

  test('has a broken key skipped, and reported once', async () => {
    const { profile } = await startPlatform({
      keys: [{ ...stranger.publicKey, kid: 'old', x: 'AA' }, agent.publicKey],
    });
    const errors = [];
    const merchant = merchantFor([profile], { onError: ({ message }) => errors.push(message) });
    expect([await merchant.code(profile), await merchant.code(profile)]).toEqual(['ok', 'ok']);
    expect(errors).toEqual([expect.stringMatching(/skipped.*"old".*32 bytes/)]);
  });

  test('is refreshed for an unknown key once a minute for its whole origin', async () => {
    const platform = await startPlatform();
    const profiles = [platform.profile, `${platform.origin}/other`];
    const merchant = merchantFor(profiles);
    for (const profile of profiles) await merchant.code(profile);
    time += 60_000;
    for (const profile of profiles) expect(await merchant.code(profile, { signer: stranger })).toBe('key_not_found');
    expect(platform.fetches).toBe(3);
  });
});

describe('UCP-Agent', () => {
  test('cannot name a trusted platform beside a signature by one of agentKeys', async () => {
    const { profile } = await startPlatform();
    const { verifier } = merchantFor([profile], { agentKeys: stranger.publicKey });
    const sent = async (options) => {
      const request = await mandatedRequest({ agentId: stranger.publicKey.kid, now });
      return codeOf(await verifier.verify(await signedBy(stranger, request, { now, ...options })));
    };
    expect([await sent({ profile }), await sent()]).toEqual(['key_not_found', 'ok']);
  });

  test('must name the platform that the application authenticated', async () => {
    const [proven, other] = ['https://one.example/ucp', 'https://other.example/ucp'];
    async function sent(platforms, agentId, claimed) {
      const { verifier } = merchantFor(platforms, { context: () => ({ agentId, agentAuthenticated: true }) });
      const headers = claimed && { 'ucp-agent': `profile="${claimed}"` };
      return codeOf(await verifier.verify(await mandatedRequest({ agentId, headers, now })));
    }
    for (const platforms of [[proven, other], [proven], async () => true]) {
      expect(await sent(platforms, proven, other)).toBe('profile_not_trusted');
      expect(await sent(platforms, proven, proven)).toBe('ok');
      expect(await sent(platforms, proven)).toBe('ok');
      expect(await sent(platforms, 'client-7', other)).toBe('ok');
    }
  });
});

describe('platforms as a function', () => {
  const LOCAL = { allowLoopback: true };

  test.each([
    ['at once', (answer) => answer],
    ['later', async (answer) => answer],
  ])('that answers %s is asked for each request, so a platform stops at once', async (_, answering) => {
    const platform = await startPlatform();
    const admitted = new Map([[platform.profile, LOCAL]]);
    const asked = [];
    const merchant = merchantFor((profile) => asked.push(profile) && answering(admitted.get(profile)));

    expect(await merchant.decide(platform.profile)).toMatchObject({ context: { agentId: platform.profile } });
    expect(await merchant.code(platform.profile)).toBe('ok');
    admitted.clear();
    expect(await merchant.code(platform.profile)).toBe('invalid_profile_url');
    expect(asked).toEqual(Array(3).fill(platform.profile));
    expect(platform.fetches).toBe(1);
  });

  test('lets a platform issue the mandates of its own requests, for as long as it says so', async () => {
    const [one, other] = [await startPlatform(), await startPlatform({ keys: [stranger.publicKey] })];
    let issuesMandates = true;
    const merchant = merchantFor(() => ({ ...LOCAL, issuesMandates }), { keys: undefined });
    expect(await merchant.code(one.profile, { issuer: agent })).toBe('ok');
    expect(await merchant.code(other.profile, { issuer: agent, signer: stranger })).toBe('mandate_invalid_signature');
    issuesMandates = false;
    expect(await merchant.code(one.profile, { issuer: agent })).toBe('mandate_invalid_signature');
  });

  test.each([
    [false, 'invalid_profile_url'],
    [null, 'invalid_profile_url'],
    [[], 'verifier_error'],
    ['false', 'verifier_error'],
    [{ ...LOCAL, revoked: true }, 'verifier_error'],
  ])('that returns %j admits nobody', async (answer, code) => {
    const platform = await startPlatform();
    expect(await merchantFor(() => answer).code(platform.profile)).toBe(code);
    expect(platform.fetches).toBe(0);
  });

  test('that fails is an outage, which spends nothing', async () => {
    const { profile } = await startPlatform();
    let admit = () => Promise.reject(new Error('away'));
    const { verifier } = merchantFor(() => admit());
    const request = await signedBy(agent, await mandatedRequest({ agentId: profile, now }), { profile, now });
    expect(await verifier.verify(request.clone())).toMatchObject({ code: 'keys_unavailable', status: 503 });
    admit = () => LOCAL;
    expect(codeOf(await verifier.verify(request))).toBe('ok');
  });

  test.each([
    'http://platform.example/ucp',
    'ftp://platform.example/ucp',
    'https://name:secret@platform.example/ucp',
    'https://platform.example/ucp#other',
    `https://platform.example/${'x'.repeat(2048)}`,
  ])('is not asked about a URL that UCP would not fetch: %#', async (profile) => {
    const asked = [];
    expect(await merchantFor((url) => void asked.push(url)).code(profile)).toBe('invalid_profile_url');
    expect(asked).toEqual([]);
  });

  test.each([
    ['redirects', (response) => response.writeHead(302, { location: '/moved' }).end(), 'profile_unreachable'],
    ['is cut off', (response) => response.write('{', () => response.destroy()), 'profile_unreachable'],
    ['never ends', (response) => response.write('{'), 'profile_unreachable'],
    ['is too large', (response) => response.end('{"keys":[]}'.padEnd(300_000)), 'profile_unreachable'],
    [
      'has over 100 keys',
      (response) => response.end(JSON.stringify({ keys: Array(101).fill(agent.publicKey) })),
      'profile_malformed',
    ],
  ])('refuses a profile that %s', async (_, answer, code) => {
    const platform = Object.assign(await startPlatform(), { answer });
    expect(await merchantFor(() => LOCAL).code(platform.profile)).toBe(code);
    expect(platform.fetches).toBe(1);
  });

  test('fetches at most 50 profiles a second, and keeps at most 1,000', async () => {
    const platform = await startPlatform();
    const { verifier } = merchantFor(() => ({ ...LOCAL, issuesMandates: true }), { keys: undefined });
    const { headers } = await mandatedRequest({ issuer: stranger, now });
    async function name(index) {
      headers.set('ucp-agent', `profile="${platform.origin}/${index}"`);
      return codeOf(await verifier.verify(new Request('https://shop.example/pay', { method: 'POST', headers })));
    }
    const fifty = (from) => Promise.all(Array.from({ length: 50 }, (_, index) => name(from + index)));

    await fifty(0);
    expect([await name(50), platform.fetches]).toEqual(['profile_unreachable', 50]);
    for (let from = 50; from < 1050; from += 50) {
      time += 1000;
      await fifty(from);
    }
    time += 1000;
    await name(1049);
    expect(platform.fetches).toBe(1050);
    // Chance decides which are dropped, and at least 50 are.
    for (let from = 0; from < 1050; from += 50) await fifty(from);
    expect(platform.fetches).toBe(1100);
  });
});

describe('a refusal says what is wrong', () => {
  test.each([
    ['<html>', 'it is not a JSON object'],
    ['[]', 'it is not a JSON object'],
    ['{}', 'it has neither "ucp" nor "keys"'],
    ['{"keys":{}}', 'its "keys" is not a list'],
    [JSON.stringify({ keys: Array(101).fill(null) }), 'it has more than 100 keys'],
    [JSON.stringify({ keys: Array(100).fill(null) }), 'no usable signature key'],
  ])('with a profile: %#', async (body, cause) => {
    const platform = Object.assign(await startPlatform(), { answer: (response) => response.end(body) });
    const errors = [];
    const merchant = merchantFor(() => ({ allowLoopback: true }), { onError: ({ message }) => errors.push(message) });
    const { code, message } = await merchant.decide(platform.profile);
    expect(message).toContain(cause);
    expect(errors.join().includes(`${platform.origin} served it`)).toBe(code === 'profile_malformed');
  });

  test.each([
    ['https://unlisted.example/ucp', 'not one that this server trusts'],
    ['https://name@unlisted.example/ucp', 'as in UCP-Agent: profile="https://…"'],
    ['https://:secret@unlisted.example/ucp', 'as in UCP-Agent: profile="https://…"'],
    ['https://unlisted.example/'.padEnd(2048, 'x'), 'not one that this server trusts'],
  ])('with its URL: %#', async (profile, cause) => {
    expect((await merchantFor(() => false).decide(profile)).message).toContain(cause);
  });

  test("with the server's own function", async () => {
    const errors = [];
    for (const admit of [() => 'yes', () => Promise.reject(new Error('away'))]) {
      await merchantFor(admit, { onError: ({ message }) => errors.push(message) }).decide(
        (await startPlatform()).profile,
      );
    }
    expect(errors).toEqual([
      expect.stringMatching(/"platforms" returned.*Beside true and false/),
      expect.stringMatching(/The platform could not be looked up.*away/),
    ]);
  });
});

test('a function that answers true does not let a URL lead to this machine', async () => {
  const platform = await startPlatform();
  const errors = [];
  const refusal = await merchantFor(() => true, { onError: ({ message }) => errors.push(message) }).decide(
    platform.profile,
  );
  expect([refusal.code, refusal.message, platform.fetches]).toEqual([
    'invalid_profile_url',
    expect.stringContaining('public address'),
    0,
  ]);
  expect(errors).toEqual([expect.stringContaining('special-use')]);
});

test('a profile that was fetched from loopback is not used once its function stops allowing that', async () => {
  const { profile } = await startPlatform();
  const admission = { allowLoopback: true };
  const merchant = merchantFor(() => admission);
  expect(await merchant.code(profile)).toBe('ok');
  admission.allowLoopback = false;
  expect(await merchant.code(profile)).toBe('invalid_profile_url');
});

test('a listed profile may have any number of keys, and space around its URL', async () => {
  const { profile } = await startPlatform({
    keys: [...Array(100).fill(null), { ...agent.publicKey, key_ops: ['verify'], use: undefined }],
  });
  expect(await merchantFor([`\u00a0${profile}\n`]).code(profile)).toBe('ok');
});

test('only the platforms that issue mandates do so, and a request that names one is held to its keys', async () => {
  const [issuing, plain, another] = [
    await startPlatform(),
    await startPlatform({ keys: [stranger.publicKey] }),
    await startPlatform({ keys: [user.publicKey] }),
  ];
  const listed = [
    { profile: issuing.profile, issuesMandates: true },
    plain.profile,
    { profile: another.profile, issuesMandates: true },
  ];
  const { code } = merchantFor(listed, { keys: undefined });
  expect(await code(plain.profile, { signer: stranger, issuer: stranger })).toBe('mandate_invalid_signature');
  expect(await code(plain.profile, { signer: stranger, issuer: agent })).toBe('ok');
  expect(await code(issuing.profile, { issuer: user })).toBe('mandate_invalid_signature');
});

test('where signatures are optional, a listed platform is still proven by its own, and refused for a bad one', async () => {
  const { profile } = await startPlatform();
  const merchant = merchantFor([profile], { agentAuth: 'optional' });
  expect(await merchant.decide(profile)).toMatchObject({ ok: true, agentAuthenticated: true });
  expect(await merchant.code(profile, { signer: stranger })).toBe('key_not_found');
});

test('a server without platforms pays no heed to the headers that name one', async () => {
  const { decide } = merchantFor(undefined, { agentKeys: stranger.publicKey });
  const { profile } = await startPlatform();
  for (const webBotAuth of [false, true]) expect((await decide(profile, { webBotAuth })).code).toBe('key_not_found');
});

test('the application may authenticate a URL that is no platform, whatever UCP-Agent says', async () => {
  const agentId = 'https://client.example/7';
  const { verifier } = merchantFor(['https://one.example/ucp'], {
    context: () => ({ agentId, agentAuthenticated: true }),
  });
  const headers = { 'ucp-agent': 'profile="https://one.example/ucp"' };
  expect(codeOf(await verifier.verify(await mandatedRequest({ agentId, headers, now })))).toBe('ok');
});

test('a URL that is refused counts among the 50 of its second', async () => {
  const platform = await startPlatform();
  const { verifier } = merchantFor(() => ({ issuesMandates: true }), { keys: undefined });
  const { headers } = await mandatedRequest({ now });
  async function name(index) {
    headers.set('ucp-agent', `profile="${platform.origin}/${index}"`);
    return codeOf(await verifier.verify(new Request('https://shop.example/pay', { method: 'POST', headers })));
  }
  for (let index = 0; index < 50; index++) expect(await name(index)).toBe('invalid_profile_url');
  time += 999;
  expect(await name(50)).toBe('profile_unreachable');
  time += 1;
  expect(await name(51)).toBe('invalid_profile_url');
});

test('a profile is named by a string, and not by a token that spells its URL', async () => {
  const { profile } = await startPlatform();
  const request = await mandatedRequest({ agentId: profile, headers: { 'ucp-agent': `profile=${profile}` }, now });
  const signed = await foreignSigned(agent, request, { fields: [...COVERED, 'ucp-agent'] });
  expect(codeOf(await merchantFor([profile]).verifier.verify(signed))).toBe('invalid_profile_url');
});

test('the operator hears why a profile could not be fetched, and the sender only that it could not', async () => {
  const platform = Object.assign(await startPlatform(), { answer: (response) => response.writeHead(502).end() });
  const errors = [];
  const { message } = await merchantFor([platform.profile], { onError: (error) => errors.push(error.message) }).decide(
    platform.profile,
  );
  expect([message, errors]).toEqual([
    expect.stringMatching(/could not be fetched\. Try again shortly\.$/),
    [expect.stringContaining('502')],
  ]);
});
