import { generateKeyPairSync } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { authority, certificate, extension, USAGE } from '../../../tests/support/signing/certificates.js';
import { ALGORITHMS, newKey } from '../../../tests/support/signing/jws.js';
import { cart, merchant, NOW, root, stranger, user } from '../../../tests/support/signing/mandates.js';

const order = cart();
const anchor = authority('Root');
const middle = authority('Middle', anchor, { pathLength: 0 });
const leaf = certificate('Wallet', middle);

function decide(path, { key = path[0].key, x5c = path.map(({ base64 }) => base64), ...options } = {}) {
  const mandate = root(order.checkout, { key, header: { x5c } });
  return merchant({ keys: undefined, trustedRoots: anchor.pem, ...options }).decide(mandate, order.context);
}

/** The path from a new leaf, through a new authority, to the anchor. */
function pathWith({ ofLeaf, ofMiddle }) {
  const issuer = authority('Middle', anchor, ofMiddle);
  return [certificate('Wallet', issuer, ofLeaf), issuer];
}

test('a path to a trusted root is accepted, with the root or without', async () => {
  expect(await decide([leaf, middle])).toBe('ok');
  expect(await decide([leaf, middle, anchor])).toBe('ok');
  expect(await decide([certificate('Wallet', anchor)])).toBe('ok');
  expect(await decide(pathWith({ ofLeaf: { from: NOW, until: NOW, extensions: [extension('2a03', false)] } }))).toBe(
    'ok',
  );
});

test.each(ALGORITHMS)('a certified %s key signs', async (alg) => {
  expect(await decide(pathWith({ ofLeaf: { key: newKey(undefined, alg) } }))).toBe('ok');
});

test.each([
  ['an expired leaf', { ofLeaf: { until: NOW - 1 } }],
  ['a leaf from the future', { ofLeaf: { from: NOW + 1 } }],
  ['an expired authority', { ofMiddle: { until: NOW - 1 } }],
  ['an issuer without the CA flag', { ofMiddle: { isAuthority: false } }],
  ['an issuer that may not certify', { ofMiddle: { usage: USAGE.sign } }],
  ['a leaf that may not sign', { ofLeaf: { usage: USAGE.encipher } }],
  ['an unknown critical extension', { ofLeaf: { extensions: [extension('2a03', true)] } }],
  ['name constraints', { ofMiddle: { extensions: [extension('551d1e', false)] } }],
  ['an extension twice', { ofLeaf: { extensions: [extension('551d13', true)] } }],
  ['a SHA-1 signature', { ofLeaf: { digest: 'sha1' } }],
])('a path with %s is refused', async (_, profiles) => {
  expect(await decide(pathWith(profiles))).toBe('mandate_invalid_signature');
});

const rsaKey = generateKeyPairSync('rsa', { modulusLength: 2048 });

test.each([
  ['sha256', 'ok'],
  ['sha512', 'ok'],
  ['sha224', 'mandate_invalid_signature'],
  ['sha1', 'mandate_invalid_signature'],
  ['default', 'mandate_invalid_signature'],
])('RSA-PSS is as strong as its digest: %s', async (digest, decision) => {
  expect(await decide(pathWith({ ofMiddle: { key: rsaKey }, ofLeaf: { digest } }))).toBe(decision);
});

test('a path is no longer than each authority allows', async () => {
  const lower = authority('Lower', middle);
  expect(await decide([certificate('Wallet', lower), lower, middle])).toBe('mandate_invalid_signature');

  const strict = authority('Root', undefined, { key: anchor.key, pathLength: 0 });
  expect(await decide([leaf, middle], { trustedRoots: strict.pem })).toBe('mandate_invalid_signature');
  expect(await decide([certificate('Wallet', strict)], { trustedRoots: strict.pem })).toBe('ok');
});

test('certificates prove nothing without a trusted root that is valid', async () => {
  const impostor = authority('Root');
  const expired = authority('Root', undefined, { key: anchor.key, until: NOW - 1 });
  expect(await decide([certificate('Wallet', impostor), impostor])).toBe('mandate_invalid_signature');
  expect(await decide([leaf, middle], { trustedRoots: expired.pem })).toBe('mandate_invalid_signature');
  expect(await decide([leaf, middle], { trustedRoots: undefined, keys: user.jwk })).toBe('mandate_invalid_signature');
  expect(await decide([leaf])).toBe('mandate_invalid_signature');
  expect(await decide([leaf, middle], { key: stranger })).toBe('mandate_invalid_signature');
});

test.each([[[]], ['text'], [[7]], [['not base64!']], [['AAAA']], [Array(7).fill(leaf.base64)]])(
  'a broken x5c header is refused (%#)',
  async (x5c) => {
    expect(await decide([leaf], { x5c })).toBe('mandate_invalid_signature');
  },
);

test('x5c may be base64url', async () => {
  const x5c = [leaf, middle].map(({ base64 }) => Buffer.from(base64, 'base64').toString('base64url'));
  expect(await decide([leaf], { x5c })).toBe('ok');
});

test('either a configured key or a path is enough', async () => {
  const away = () => Promise.reject(new Error('away'));
  expect(await decide([leaf], { keys: leaf.key.jwk })).toBe('ok');
  expect(await decide([leaf, middle], { keys: away })).toBe('ok');
  expect(await decide([leaf], { keys: away })).toBe('keys_unavailable');
});

test('roots come as a bundle, a list or bytes, with any line ending', async () => {
  const other = authority('Other').pem;
  const bundle = `# Two roots\n${other}${anchor.pem}`;
  const forms = [
    [other, anchor.pem],
    Buffer.from(bundle),
    ...['\r\n', '\\n'].map((end) => bundle.replaceAll('\n', end)),
  ];
  for (const trustedRoots of forms) expect(await decide([leaf, middle], { trustedRoots })).toBe('ok');
});

test('a root that can anchor nothing fails at start-up', () => {
  expect(() => merchant({ trustedRoots: [anchor.pem, leaf.pem] })).toThrow(
    /"trustedRoots".*certificate 2 is not an authority/,
  );
  expect(() => merchant({ trustedRoots: anchor.pem.replace(/\n.{8}/, '\n') })).toThrow(/"trustedRoots"/);
});
