import { describe, expect, test } from '@jest/globals';
import { generateKey } from '@ztrv/agent';
import { signatureHeaders, verify } from 'web-bot-auth';
import { signerFromJWK, verifierFromJWK } from 'web-bot-auth/crypto';
import { COVERED, foreignVerifies, withDigest } from './foreign-signer.js';
import { ALGORITHMS, codeOf, copyOf, mandatedRequest, signedBy, verifierWith } from './parties.js';

const profile = 'https://platform.example/.well-known/ucp';

describe.each(ALGORITHMS)('http-message-signatures verifies our %s signature', (algorithm) => {
  test.each([
    ["in UCP's shape", { profile }],
    ["in Web Bot Auth's shape", { profile, webBotAuth: true }],
  ])('%s', async (_, options) => {
    const holder = await generateKey({ algorithm });
    const unsigned = await mandatedRequest({ holder, url: 'https://shop.example:8443/a%20b/pay?cart=1&x=%2F' });
    const request = await signedBy(holder, unsigned, options);
    expect(await foreignVerifies(holder, request)).toBe(true);
    expect(await foreignVerifies(holder, await copyOf(request, { method: 'PUT' }))).toBe(false);
    expect(request.headers.get('content-digest')).toBe(
      (await withDigest(await mandatedRequest())).headers.get('content-digest'),
    );
  });
});

describe('web-bot-auth', () => {
  const newBot = () => generateKey({ algorithm: 'EdDSA' });

  async function decideOnBotSigned(headers, components) {
    const holder = await newBot();
    const request = await withDigest(await mandatedRequest({ holder, headers }));
    const times = { created: new Date(), expires: new Date(Date.now() + 60_000) };
    const signature = await signatureHeaders(request, await signerFromJWK(holder.privateKey), { ...times, components });
    return verifierWith().verify(await copyOf(request, { headers: signature }));
  }

  test.each([
    ['no Signature-Agent', {}],
    ['a bare Signature-Agent', { 'signature-agent': '"https://platform.example"' }],
    ['a dictionary in Signature-Agent', { 'signature-agent': `sig1="${profile}";type=jwks_uri` }],
  ])('signs a request that verifies here, with %s', async (_, headers) => {
    expect(codeOf(await decideOnBotSigned(headers, [...COVERED, ...Object.keys(headers)]))).toBe('ok');
  });

  test('covers too little by default', async () => {
    expect(await decideOnBotSigned()).toMatchObject({
      code: 'signature_invalid',
      message: expect.stringContaining('"@method", "@path", "content-digest"'),
    });
  });

  test('verifies ours', async () => {
    const holder = await newBot();
    const verifier = await verifierFromJWK(holder.publicKey);
    const request = await signedBy(holder, await mandatedRequest({ holder }), { webBotAuth: true });
    await expect(verify(request, verifier)).resolves.toBeUndefined();
    await expect(verify(await copyOf(request, { method: 'PUT' }), verifier)).rejects.toThrow();
  });

  // UCP demands `"signature-agent";key="sig1"`, and version 0.1 takes the whole field for that (RFC 9421, 2.1.2).
  test('verifies ours with a profile, once the member of Signature-Agent is picked out for it', async () => {
    const holder = await newBot();
    const request = await signedBy(holder, await mandatedRequest({ holder }), { webBotAuth: true, profile });
    expect(request.headers.get('signature-agent')).toBe(`sig1="${profile}";type=jwks_uri`);
    const picked = await copyOf(request, { headers: { 'signature-agent': `"${profile}";type=jwks_uri` } });
    await expect(verify(picked, await verifierFromJWK(holder.publicKey))).resolves.toBeUndefined();
  });
});
