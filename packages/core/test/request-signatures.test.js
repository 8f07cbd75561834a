import { createPrivateKey, sign as signBytes } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { generateKey } from '@ztrv/agent';
import fc from 'fast-check';
import { COVERED, foreignSigned, withDigest } from '../../../tests/agents/foreign-signer.js';
import {
  ALGORITHMS,
  agent,
  codeOf,
  copyOf,
  mandatedRequest,
  signedBy,
  stranger,
  verifierWith,
} from '../../../tests/agents/parties.js';

const NOW = Date.UTC(2030, 0, 1);
const now = () => NOW;
const at = (seconds) => new Date(NOW + seconds * 1000);

const bound = (options) => mandatedRequest({ holder: agent, now, ...options });
const decide = async (request, options) => verifierWith({ now, ...options }).verify(await request);
const codeFor = async (request, options) => codeOf(await decide(request, options));
const refusal = (code, words) => ({ code, message: expect.stringContaining(words) });

describe.each(ALGORITHMS)('a request signed with %s', (algorithm) => {
  test.each([
    ['@ztrv/agent', (holder, request) => signedBy(holder, request, { now })],
    ['http-message-signatures', foreignSigned],
  ])('by %s proves the key that its mandate is bound to', async (_, sign) => {
    const holder = await generateKey({ algorithm });
    expect(await decide(sign(holder, await bound({ holder })))).toMatchObject({
      ok: true,
      agentAuthenticated: true,
      context: { agentId: holder.publicKey.kid },
    });
    expect(await codeFor(sign(await generateKey({ algorithm }), await bound({ holder })))).toBe('signature_invalid');
  });
});

describe('coverage', () => {
  const headers = {
    'idempotency-key': 'key-1',
    'ucp-agent': 'profile="https://platform.example/ucp"',
    'signature-agent': 'sig1="https://platform.example/ucp"',
  };
  const everything = [...COVERED, '@query', ...Object.keys(headers)];
  const covering = async (fields) =>
    foreignSigned(agent, await bound({ url: 'https://shop.example/pay?cart=1', headers }), { fields });

  test('of many dictionary members is refused, since each costs a parse of its field', async () => {
    const members = (count) => Array.from({ length: count }, (_, index) => `m${index}`);
    const over = async (count) =>
      foreignSigned(agent, await bound({ headers: { extra: members(count).join('=1, ').concat('=1') } }), {
        fields: [...COVERED, ...members(count).map((key) => `extra;key="${key}"`)],
      });
    expect(await codeFor(over(4))).toBe('ok');
    expect(await decide(over(5))).toMatchObject(refusal('signature_invalid', 'members'));
  });

  test('of every required component is enough, in any order and with others', async () => {
    expect(await codeFor(covering(everything))).toBe('ok');
    const more = ['@target-uri', '@scheme', '@request-target', 'ztrv-agent-id', ...everything.toReversed()];
    expect(await codeFor(covering(more))).toBe('ok');
  });

  test.each(everything)('without %s is refused, by name', async (missing) => {
    expect(await decide(covering(everything.filter((name) => name !== missing)))).toMatchObject({
      ...refusal('signature_invalid', `must also cover "${missing}".`),
      status: 401,
    });
  });

  test('of one member does not stand for the whole field, except for its own in Signature-Agent', async () => {
    const member = (name, key) => covering(everything.map((each) => (each === name ? `${name};key="${key}"` : each)));
    expect(await codeFor(member('signature-agent', 'sig1'))).toBe('ok');
    expect(await decide(member('ucp-agent', 'profile'))).toMatchObject(refusal('signature_invalid', '"ucp-agent"'));
  });

  test('of "@query" is possible where there is none', async () => {
    expect(await codeFor(foreignSigned(agent, await bound(), { fields: [...COVERED, '@query'] }))).toBe('ok');
  });

  test('needs no digest where there is no body', async () => {
    const fields = COVERED.filter((name) => !name.startsWith('content-'));
    expect(await codeFor(foreignSigned(agent, await bound({ body: null }), { fields }))).toBe('ok');
  });

  test('of a component that is not supported is refused', async () => {
    expect(await decide(covering([...everything, 'content-type;bs']))).toMatchObject(
      refusal('signature_invalid', 'not supported'),
    );
  });
});

describe('a signed request that was changed', () => {
  test.each([
    ['method', { method: 'PUT' }, 'signature_invalid'],
    ['host', { url: 'https://other.example/pay' }, 'signature_invalid'],
    ['path', { url: 'https://shop.example/refund' }, 'signature_invalid'],
    ['query', { url: 'https://shop.example/pay?to=me' }, 'signature_invalid'],
    ['task', { headers: { 'ztrv-task-id': 'task-2' } }, 'signature_invalid'],
    ['idempotency key', { headers: { 'idempotency-key': 'key-2' } }, 'signature_invalid'],
    ['digest, which is gone', { headers: { 'content-digest': undefined } }, 'signature_invalid'],
    ['body', { body: '{"sku":"gold"}' }, 'digest_mismatch'],
    ['spacing', { body: '{"sku":"tea", "quantity":2}' }, 'digest_mismatch'],
    ['body, which is gone', { body: '' }, 'digest_mismatch'],
    ['Signature, which is gone', { headers: { signature: undefined } }, 'signature_missing'],
    ['Signature-Input, which is gone', { headers: { 'signature-input': undefined } }, 'signature_missing'],
    ['label', { headers: { signature: 'sig2=:AAAA:' } }, 'signature_missing'],
    ['syntax', { headers: { 'signature-input': 'sig1=(' } }, 'signature_invalid'],
  ])('in its %s is refused, and spends nothing', async (_, change, code) => {
    const verifier = verifierWith({ now });
    const request = await signedBy(agent, await bound(), { now });
    expect(codeOf(await verifier.verify(await copyOf(request, change)))).toBe(code);
    expect(codeOf(await verifier.verify(request))).toBe('ok');
  });

  test('anywhere in its signature headers never fails the verifier', async () => {
    const request = await signedBy(agent, await bound(), { now });
    const names = fc.constantFrom('signature', 'signature-input', 'content-digest');
    const inserted = fc.constantFrom(...'"();=:?@%*,-0a', ';key="x"', ';created=1.5', ';alg=:AA==:', ' 1', ';tag');
    const property = fc.asyncProperty(names, fc.nat(), fc.nat(3), inserted, async (name, place, cut, text) => {
      const value = request.headers.get(name);
      const start = place % value.length;
      const changed = value.slice(0, start) + text + value.slice(start + cut);
      const code = await codeFor(copyOf(request, { headers: { [name]: changed } }));
      // A change of spelling, such as a parameter on the signature's bytes, leaves what is signed as it was.
      const harmless = name === 'signature' || changed === value ? ['ok'] : [];
      expect([...harmless, 'signature_invalid', 'signature_missing', 'algorithm_unsupported']).toContain(code);
    });
    await fc.assert(property, { seed: 9421, numRuns: 300 });
  });
});

describe('Content-Digest', () => {
  const sentWith = async (digest) => {
    const request = await bound();
    const [sha256, sha512] = await Promise.all(
      ['sha-256', 'sha-512'].map(async (hash) => (await withDigest(request, hash)).headers.get('content-digest')),
    );
    return foreignSigned(agent, await copyOf(request, { headers: { 'content-digest': digest(sha256, sha512) } }));
  };

  test('may hold other digests beside sha-256', async () => {
    expect(await codeFor(sentWith((sha256, sha512) => `${sha512}, ${sha256}`))).toBe('ok');
  });

  test.each([
    ['only sha-512', (_, sha512) => sha512],
    ['no dictionary', () => 'SHA-256=abc'],
    ['no bytes', () => 'sha-256="abc"'],
  ])('with %s is refused', async (_, digest) => {
    expect(await decide(sentWith(digest))).toMatchObject({ code: 'digest_mismatch', status: 400 });
  });
});

describe('parameters', () => {
  const webBotAuth = { tag: 'web-bot-auth', created: at(0), expires: at(60) };

  test.each([
    ['no time', {}, 'ok'],
    ['"created" five minutes and the tolerance ago', { created: at(-305) }, 'ok'],
    ['"created" a second before that', { created: at(-306) }, 'signature_invalid'],
    ['"created" ahead by the tolerance', { created: at(5) }, 'ok'],
    ['"created" further ahead', { created: at(6) }, 'signature_invalid'],
    ['an old "created" and a later "expires"', { created: at(-3000), expires: at(10) }, 'ok'],
    ['"expires" the tolerance ago', { created: at(-10), expires: at(-5) }, 'ok'],
    ['"expires" before that', { created: at(-10), expires: at(-6) }, 'signature_invalid'],
    ['an "alg" that fits', { alg: 'ecdsa-p256-sha256' }, 'ok'],
    ['the "alg" of another key', { alg: 'ed25519' }, 'signature_invalid'],
    ['an "alg" that is not ours', { alg: 'hmac-sha256' }, 'algorithm_unsupported'],
    ['a "keyid" of its own choice', { keyid: 'mine' }, 'ok'],
    ['no "keyid"', { keyid: undefined }, 'ok'],
    ['a "tag" for another purpose', { tag: 'payment-network' }, 'signature_missing'],
    ["Web Bot Auth's shape", webBotAuth, 'ok'],
    ['that shape, but no thumbprint', { ...webBotAuth, keyid: 'mine' }, 'signature_invalid'],
    ['that shape, but no "expires"', { ...webBotAuth, expires: undefined }, 'signature_invalid'],
  ])('a signature with %s', async (_, parameters, code) => {
    expect(await codeFor(foreignSigned(agent, await bound(), parameters))).toBe(code);
  });

  test('a key on P-521 cannot sign a request', async () => {
    const holder = await generateKey({ algorithm: 'ES512' });
    const decision = await decide(foreignSigned(agent, await bound({ holder })));
    expect(decision).toMatchObject({ code: 'algorithm_unsupported', status: 400 });
    await expect(signedBy(holder, await bound({ holder }))).rejects.toThrow('ES256, ES384 or Ed25519');
  });
});

describe('several signatures', () => {
  const afterStrangers = async (count, parameters) => {
    let request = await bound();
    for (let index = 0; index < count; index++)
      request = await foreignSigned(stranger, request, { label: `proxy${index}` });
    return foreignSigned(agent, request, parameters);
  };

  test('need one that is good, among at most eight', async () => {
    expect(await codeFor(afterStrangers(7))).toBe('ok');
    expect(await decide(afterStrangers(8))).toMatchObject(refusal('signature_invalid', 'more than 8'));
  });

  test("are refused for what is wrong with the holder's own", async () => {
    expect(await decide(afterStrangers(1, { created: at(-1000) }))).toMatchObject(
      refusal('signature_invalid', 'expired'),
    );
  });

  test('do not add up', async () => {
    const half = await foreignSigned(agent, await bound(), { label: 'first', fields: COVERED.slice(0, 4) });
    expect(await codeFor(foreignSigned(agent, half, { fields: COVERED.slice(3) }))).toBe('signature_invalid');
  });
});

describe('behind a proxy', () => {
  const forwarded = { 'x-forwarded-host': 'Shop.Example:443, proxy.internal', 'x-forwarded-proto': 'https' };
  const proxied = async (headers) => {
    const request = await foreignSigned(agent, await bound(), { fields: [...COVERED, '@target-uri'] });
    return copyOf(request, { url: 'http://backend.internal:8080/pay', headers });
  };

  test('forwarded headers count only where the server says so', async () => {
    expect(await decide(proxied(forwarded))).toMatchObject(refusal('signature_invalid', '"publicOrigin"'));
    expect(await codeFor(proxied(forwarded), { trustForwardedHeaders: true })).toBe('ok');
  });

  test('the public origin is configuration, whatever the headers say', async () => {
    expect(await codeFor(proxied(), { publicOrigin: 'https://shop.example/' })).toBe('ok');
    const options = { publicOrigin: 'https://other.example', trustForwardedHeaders: true };
    expect(await codeFor(proxied(forwarded), options)).toBe('signature_invalid');
  });
});

describe('a whole decimal', () => {
  // Written out by hand, since a signer in JavaScript cannot tell 1.0 from 1 either.
  async function signedWith({ sent, signed = sent, member = 'a=1', signedMember = '1' }) {
    const request = await withDigest(await bound({ headers: { extra: member } }));
    const derived = { '@method': 'POST', '@authority': 'shop.example', '@path': '/pay' };
    const lines = COVERED.map((name) => `"${name}": ${derived[name] ?? request.headers.get(name)}`);
    const list = `(${COVERED.map((name) => `"${name}"`).join(' ')} "extra";key="a")`;
    const base = [...lines, `"extra";key="a": ${signedMember}`, `"@signature-params": ${list}${signed}`].join('\n');
    const key = createPrivateKey({ key: agent.privateKey, format: 'jwk' });
    const signature = signBytes('sha256', Buffer.from(base), { key, dsaEncoding: 'ieee-p1363' }).toString('base64');
    return copyOf(request, { headers: { 'signature-input': `s=${list}${sent}`, signature: `s=:${signature}:` } });
  }

  test.each([
    { sent: ';x=1.0' },
    { sent: ';x=-20.0;y=3;z=1.05;a.0="b=1.0";t=v1.0' },
    { sent: ';x=1.000', signed: ';x=1.0' },
    { sent: ';x=11.0;y=1.001' },
    { sent: '', member: 'b=2, a=(1.0 1 2.0;q=0.0);r=7.0', signedMember: '(1.0 1 2.0;q=0.0);r=7.0' },
  ])('is signed as a decimal: %j', async (parts) => {
    expect(await codeFor(signedWith(parts))).toBe('ok');
  });

  test('is not the integer', async () => {
    expect(await codeFor(signedWith({ sent: ';x=1.0', signed: ';x=1' }))).toBe('signature_invalid');
    expect(await codeFor(signedWith({ sent: ';x=1', signed: ';x=1.0' }))).toBe('signature_invalid');
  });
});

describe('a signature that is written by hand', () => {
  const list = COVERED.map((name) => `"${name}"`).join(' ');
  async function sentAs(input, { value = ':AAAA:', ...options } = {}) {
    const request = await withDigest(await bound(options));
    return decide(copyOf(request, { headers: { 'signature-input': `s=${input}`, signature: `s=${value}` } }));
  }

  test.each([
    ['covers a component twice', `(${list} "@method")`],
    ['"x-absent", which the request does not have', `(${list} "x-absent")`],
    ['"x-absent", which the request does not have', `(${list} "x-absent";key="a")`],
    ['"extra", which the request does not have', `(${list} "extra";key="b")`],
    ['"content-type", which the request does not have', `(${list} "content-type";key="a")`],
    ['not supported', `(${list} "@status")`],
    ['not supported', `(${list} "@scheme";req)`],
    ['not supported', `(${list} "Extra")`],
    ['not supported', `(${list} "extra ")`],
    ['not supported', `(${list} extra)`],
    ['not supported', `(${list} "extra";key=1)`],
    ['must also cover "@method", "@authority"', '()'],
    ['"created" must be a number', `(${list});created="1"`],
    ['"expires" must be a number', `(${list});expires=?1`],
    ['"created" is in the future', `(${list});created=${NOW}`],
    ['"alg" is not that of the expected key', `(${list});alg="ed25519"`],
    ['RFC 7638 thumbprint', `(${list});tag="web-bot-auth"`],
    ['needs "created" and "expires"', `(${list});tag="web-bot-auth";keyid="${agent.publicKey.kid}";expires=${NOW}`],
    ['not by the expected key', `(${list})`],
    ['The Signature-Input header is not a structured', '('],
  ])('is told: %s (%#)', async (cause, input) => {
    expect(await sentAs(input, { headers: { extra: 'a=1' } })).toMatchObject(refusal('signature_invalid', cause));
  });

  test.each([
    ['no list of components', '"@method"', ':AAAA:'],
    ['no bytes', `(${list})`, '"AAAA"'],
    ['a token for its bytes', `(${list})`, 'AAAA'],
  ])('with %s is no signature', async (_, input, value) => {
    expect(await sentAs(input, { value })).toMatchObject(refusal('signature_missing', 'with the same label'));
  });

  test("cannot cover another signature's member of Signature-Agent, or its own member of another field", async () => {
    for (const [name, key] of [
      ['signature-agent', 'other'],
      ['ucp-agent', 's'],
    ]) {
      const decision = await sentAs(`(${list} "${name}";key="${key}")`, { headers: { [name]: `${key}="x"` } });
      expect(decision).toMatchObject(refusal('signature_invalid', `must also cover "${name}"`));
    }
  });
});

test('a request without a signature, a digest or a usable algorithm is told what to send', async () => {
  expect(await decide(bound())).toMatchObject(refusal('signature_missing', 'Sign the request with that key'));
  const changed = copyOf(await signedBy(agent, await bound(), { now }), { body: '{}' });
  expect(await decide(changed)).toMatchObject(refusal('digest_mismatch', 'sha-256 of the body'));
  const unusable = foreignSigned(agent, await bound(), { alg: 'hmac-sha256' });
  expect(await decide(unusable)).toMatchObject(refusal('algorithm_unsupported', 'ES256, ES384 or Ed25519'));
});

test('a key on P-384 may name its algorithm', async () => {
  const holder = await generateKey({ algorithm: 'ES384' });
  expect(await codeFor(foreignSigned(holder, await bound({ holder }), { alg: 'ecdsa-p384-sha384' }))).toBe('ok');
});
