import { describe, expect, test } from '@jest/globals';
import { checkoutMandate, issueAp2Mandate, openMandate, presentAp2Mandate } from '@ztrv/agent';
import { signCheckout } from '@ztrv/core';
import { foreignSigned } from './foreign-signer.js';
import {
  agent,
  checkoutOf,
  codeOf,
  copyOf,
  MERCHANT,
  mandatedRequest,
  signedBy,
  stranger,
  user,
  verifierWith,
} from './parties.js';

const agentKeys = { keys: [{ ...agent.publicKey, kid: 'agent-2030' }, stranger.publicKey] };
const codeFor = async (request, options) => codeOf(await verifierWith(options).verify(await request));

describe('by default', () => {
  test("the agent's id is only a claim", async () => {
    expect(await verifierWith().verify(await mandatedRequest({ agentId: 'anyone' }))).toMatchObject({
      ok: true,
      agentAuthenticated: false,
      context: { agentId: 'anyone' },
    });
  });

  test('a signature that this server has no keys for is left to whoever it is for', async () => {
    const request = await mandatedRequest({ headers: { signature: 'keyId="firewall",algorithm="hs2019"' } });
    expect(await verifierWith().verify(request)).toMatchObject({ ok: true, agentAuthenticated: false });
  });

  test('the id of a bound mandate is the thumbprint, whatever the header says', async () => {
    const sentAs = async (agentId, header) =>
      signedBy(agent, await mandatedRequest({ holder: agent, agentId, headers: { 'ztrv-agent-id': header } }));
    expect(await codeFor(sentAs(agent.publicKey.kid, 'admin'))).toBe('ok');
    expect(await codeFor(sentAs('admin', 'admin'))).toBe('mandate_scope_mismatch');
  });

  test('a bound mandate is refused without HTTP too, unless the application has proven its key', async () => {
    const mandate = (await mandatedRequest({ holder: agent })).headers.get('ztrv-mandate');
    const context = { agentId: agent.publicKey.kid, scope: 'POST /pay', taskId: 'task-1' };
    const verifier = verifierWith();
    expect(codeOf(await verifier.verifyMandate(mandate, context))).toBe('signature_missing');
    expect(codeOf(await verifier.verifyMandate(mandate, { ...context, agentAuthenticated: true }))).toBe('ok');
  });
});

describe('agentKeys', () => {
  test.each(['agent-2030', agent.publicKey.kid])('know an agent by its kid or its thumbprint: %#', async (keyid) => {
    const decision = await verifierWith({ agentKeys }).verify(
      await foreignSigned(agent, await mandatedRequest(), { keyid }),
    );
    expect(decision).toMatchObject({ ok: true, agentAuthenticated: true, context: { agentId: agent.publicKey.kid } });
  });

  test('refuse a key that is unknown, or that is not the one named', async () => {
    expect(await verifierWith({ agentKeys }).verify(await signedBy(user, await mandatedRequest()))).toMatchObject({
      code: 'key_not_found',
      status: 401,
    });
    const posing = foreignSigned(user, await mandatedRequest(), { keyid: 'agent-2030' });
    expect(await codeFor(posing, { agentKeys })).toBe('signature_invalid');
  });

  test('do not issue mandates', async () => {
    expect(await codeFor(mandatedRequest({ issuer: stranger }), { agentKeys })).toBe('mandate_invalid_signature');
  });

  test('may be a resolver, whose outage is not the fault of the agent', async () => {
    const resolver = ({ kid }) => (kid === agent.publicKey.kid ? agent.publicKey : undefined);
    const away = { agentKeys: () => Promise.reject(new Error('away')), onError() {} };
    expect(await codeFor(signedBy(agent, await mandatedRequest()), { agentKeys: resolver })).toBe('ok');
    expect(await codeFor(signedBy(agent, await mandatedRequest()), away)).toBe('keys_unavailable');
  });

  test('alone do not demand a signature', async () => {
    expect(await verifierWith({ agentKeys }).verify(await mandatedRequest())).toMatchObject({
      ok: true,
      agentAuthenticated: false,
    });
  });
});

describe('agentAuth: required', () => {
  const options = { agentAuth: 'required', agentKeys };

  test('takes a ZTRV mandate only from the agent that it names', async () => {
    const verifier = verifierWith(options);
    const request = await mandatedRequest();
    const send = async (sign) => codeOf(await verifier.verify(await sign(await copyOf(request))));
    expect(await send((copy) => copy)).toBe('signature_missing');
    expect(await send((copy) => foreignSigned(agent, copy, { tag: 'other' }))).toBe('signature_missing');
    expect(await send((copy) => signedBy(stranger, copy))).toBe('mandate_scope_mismatch');
    expect(await send((copy) => signedBy(agent, copy))).toBe('ok');
  });

  test("takes the application's own proof", async () => {
    const context = () => ({ agentId: 'by-mtls', agentAuthenticated: true });
    expect(await codeFor(mandatedRequest({ agentId: 'by-mtls' }), { ...options, context })).toBe('ok');
  });

  test('does not pass a proof on to another id that the application names', async () => {
    const request = signedBy(agent, await mandatedRequest({ agentId: 'other' }));
    expect(await codeFor(request, { ...options, context: () => ({ agentId: 'other' }) })).toBe('signature_missing');
  });
});

describe('an AP2 mandate', () => {
  async function sendings(agentAuth, approve) {
    const { jwt, hash } = await signCheckout(checkoutOf('chk_1'), user.privateKey);
    const body = JSON.stringify({ ap2: { checkout_mandate: await approve(checkoutMandate(jwt)) } });
    const headers = { 'content-type': 'application/json' };
    const request = () => new Request('https://shop.example/complete', { method: 'POST', headers, body });
    const options = { agentAuth, agentKeys: stranger.publicKey, context: () => ({ checkoutHash: hash }) };
    return {
      unsigned: await codeFor(request(), options),
      byAnotherKnownAgent: await codeFor(signedBy(stranger, request()), options),
      byAgent: await codeFor(signedBy(agent, request()), options),
    };
  }
  const direct = (content) => issueAp2Mandate(content, { key: user.privateKey });
  const chain = async (content) => {
    const open = await direct(openMandate('checkout', { holder: agent.publicKey, constraints: [] }));
    return presentAp2Mandate(open, content, { key: agent.privateKey, audience: MERCHANT });
  };

  test.each([
    ['optional', { unsigned: 'ok', byAnotherKnownAgent: 'ok', byAgent: 'ok' }],
    ['required', { unsigned: 'signature_missing', byAnotherKnownAgent: 'ok', byAgent: 'ok' }],
    ['holder', { unsigned: 'signature_missing', byAnotherKnownAgent: 'signature_invalid', byAgent: 'ok' }],
  ])('in a chain, where agentAuth is %s', async (agentAuth, expected) => {
    expect(await sendings(agentAuth, chain)).toEqual(expected);
  });

  test('that the user signed has no holder, so any known agent may send it', async () => {
    expect(await sendings('holder', direct)).toEqual({
      unsigned: 'signature_missing',
      byAnotherKnownAgent: 'ok',
      byAgent: 'key_not_found',
    });
  });
});

test('a server that demands signatures says so, whether or not it has keys', async () => {
  const verifier = verifierWith({ agentAuth: 'required' });
  expect((await verifier.verify(await mandatedRequest())).message).toMatch('only from authenticated agents');
  expect((await verifier.verify(await signedBy(agent, await mandatedRequest()))).message).toMatch('names no key');
});

describe('a "keyid"', () => {
  const { kid: _, ...nameless } = agent.publicKey;

  test('that is absent names no key, not even one without a kid', async () => {
    expect(
      await codeFor(foreignSigned(agent, await mandatedRequest(), { keyid: undefined }), { agentKeys: nameless }),
    ).toBe('key_not_found');
  });

  test('is given to a resolver, with any "alg"', async () => {
    const asked = [];
    const options = { agentKeys: ({ kid, alg }) => void asked.push([kid, alg]) };
    for (const parameters of [{ keyid: 'a', alg: 'ecdsa-p256-sha256' }, { keyid: 'b' }, { keyid: undefined }]) {
      await codeFor(foreignSigned(agent, await mandatedRequest(), parameters), options);
    }
    expect(asked).toEqual([
      ['a', 'ecdsa-p256-sha256'],
      ['b', ''],
      [undefined, ''],
    ]);
  });
});

test('of several signatures that fail, an outage is told first, then a bad one, and then an unknown key', async () => {
  const resolver = ({ kid }) =>
    kid === 'away' ? Promise.reject(new Error('away')) : kid === 'known' ? { ...agent.publicKey, kid } : undefined;
  async function signedAs(...keyids) {
    let request = await mandatedRequest();
    for (const keyid of keyids) request = await foreignSigned(stranger, request, { label: keyid, keyid });
    return codeFor(request, { agentKeys: resolver, onError() {} });
  }
  expect([await signedAs('unknown', 'known', 'away'), await signedAs('unknown', 'known')]).toEqual([
    'keys_unavailable',
    'signature_invalid',
  ]);
});

test.each(['signature', 'signature-input'])(
  'a request that has lost its %s does not pass for one that is unsigned',
  async (name) => {
    const request = copyOf(await signedBy(agent, await mandatedRequest()), { headers: { [name]: undefined } });
    expect(await codeFor(request, { agentKeys })).toBe('signature_missing');
  },
);
