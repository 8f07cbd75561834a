import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { authorizeCheckout, verifyCheckout } from '@ztrv/core';
import { merchant, NOW, stranger, TASK, user, ztrvMandate } from '../../../tests/support/signing/mandates.js';

let server;
let requests;
let answer;
const publishing =
  (...pairs) =>
  (response) =>
    response.end(JSON.stringify({ keys: pairs.map(({ jwk }) => jwk) }));

beforeEach(async () => {
  [requests, answer] = [[], publishing(user)];
  server = createServer(({ url }, response) => {
    requests.push(url);
    answer(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
});
afterEach(() => {
  server.closeAllConnections();
  server.close();
});

const address = (path) => `http://127.0.0.1:${server.address().port}${path}`;

function trusting(keys = address('/jwks')) {
  const { decide } = merchant({ keys });
  return (key, after = 0, header = {}) => decide(ztrvMandate({ iat: NOW + after }, { key, header }), TASK, NOW + after);
}

test('keys are fetched when first needed, once for many requests, and kept ten minutes', async () => {
  const decide = trusting(new URL(address('/jwks')));
  expect(await Promise.all([1, 2, 3].map(() => decide(user)))).toEqual(['ok', 'ok', 'ok']);
  answer = publishing(stranger);
  expect(await decide(user, 599)).toBe('ok');
  expect(requests).toHaveLength(1);
  expect(await decide(user, 600)).toBe('mandate_invalid_signature');
});

test('an unknown kid causes one fetch in 30 seconds', async () => {
  const decide = trusting();
  await decide(user);
  answer = publishing(user, stranger);
  expect(await decide(stranger, 29)).toBe('mandate_invalid_signature');
  expect(await decide(stranger, 30)).toBe('ok');
  for (const kid of 'abc') expect(await decide(user, 31, { kid })).toBe('mandate_invalid_signature');
  expect(requests).toHaveLength(2);
});

test('a URL that a token names is never fetched', async () => {
  const header = { jku: address('/jku'), x5u: address('/x5u'), kid: address('/kid') };
  expect(await trusting()(stranger, 0, header)).toBe('mandate_invalid_signature');
  expect(requests).toEqual(['/jwks']);
});

test.each([
  ['an error', (response) => response.writeHead(500).end()],
  ['a redirect', (response) => response.writeHead(302, { location: '/moved' }).end()],
  ['a page', (response) => response.end('<html>')],
  ['a private key', (response) => response.end(JSON.stringify(user.privateJwk))],
  ['more than 256 KiB', (response) => response.end(JSON.stringify(user.jwk).padEnd(256 * 1024 + 1))],
])('%s is keys_unavailable, and is asked for again after a second', async (_, broken) => {
  const decide = trusting();
  answer = broken;
  expect([await decide(user), await decide(user)]).toEqual(['keys_unavailable', 'keys_unavailable']);
  expect(requests).toEqual(['/jwks']);
  answer = publishing(user);
  expect(await decide(user, 1)).toBe('ok');
});

test('in an outage, known keys serve until they are ten minutes old', async () => {
  const decide = trusting();
  await decide(user);
  answer = (response) => response.writeHead(503).end();
  expect(await decide(stranger, 100)).toBe('keys_unavailable');
  expect(await decide(user, 101)).toBe('ok');
  expect(await decide(stranger, 129)).toBe('keys_unavailable');
  expect(requests).toHaveLength(2);
  expect(await decide(user, 600)).toBe('keys_unavailable');
});

test('a server or a resolver that never finishes is given up on', async () => {
  answer = (response) => response.write('{');
  const decisions = await Promise.all([trusting()(user), trusting(() => new Promise(() => {}))(user)]);
  expect(decisions).toEqual(['keys_unavailable', 'keys_unavailable']);
});

test('a resolver gets the hints, returns nothing for a stranger, and throws when it cannot tell', async () => {
  const hints = [];
  const { decide } = merchant({
    keys: async (hint) => (hints.push(hint) && hint.kid === 'user' ? user.jwk : undefined),
  });
  expect(await decide(ztrvMandate({ iss: 'bank' }), TASK)).toBe('ok');
  expect(hints).toEqual([{ kid: 'user', alg: 'ES256', iss: 'bank' }]);
  expect(await decide(ztrvMandate({}, { key: stranger }), TASK)).toBe('mandate_invalid_signature');
  expect(await trusting(() => JSON.parse('{'))(user)).toBe('keys_unavailable');
});

test.each([
  ['a short coordinate', { ...stranger.jwk, x: 'AA' }, /32 bytes/],
  ['a private key', stranger.privateJwk, /private/],
  ['no key at all', null, /not a JWK/],
])('%s among fetched keys is skipped and reported', async (_, broken, reason) => {
  const set = { keys: [broken, user.jwk] };
  answer = (response) => response.end(JSON.stringify(set));
  for (const keys of [address('/jwks'), async () => set]) {
    const errors = [];
    const { decide } = merchant({ keys, onError: ({ message }) => errors.push(message) });
    expect(await decide(ztrvMandate(), TASK)).toBe('ok');
    expect(errors).toEqual([expect.stringMatching(reason)]);
    expect(await decide(ztrvMandate({}, { key: stranger }), TASK)).toBe('mandate_invalid_signature');
  }
  expect(() => merchant({ keys: set })).toThrow(reason);
});

test.each(['keys', 'signing_keys'])('a UCP profile with "%s" will do wherever keys are taken', async (member) => {
  const profile = { ucp: { version: '2026-04-08' }, [member]: [{ ...stranger.jwk, x: 'AA' }, user.jwk] };
  answer = (response) => response.end(JSON.stringify(profile));
  const checkout = await authorizeCheckout({ id: 'chk_1' }, user.privateJwk);

  for (const keys of [profile, JSON.stringify(profile), address('/.well-known/ucp'), () => profile]) {
    expect(await merchant({ keys, onError() {} }).decide(ztrvMandate(), TASK)).toBe('ok');
    expect(await verifyCheckout(checkout, keys)).toEqual(checkout);
    await expect(verifyCheckout({ ...checkout, id: 'chk_2' }, keys)).rejects.toThrow('did not sign');
  }
  expect(() => merchant({ keys: { ucp: {} } })).toThrow('no signature key');
  expect(() => merchant({ keys: { ucp: {}, [member]: [user.jwk, stranger.privateJwk] } })).toThrow('private');
});
