import { createPublicKey, generateKeyPairSync } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from '@jest/globals';
import { authority } from '../../../tests/support/signing/certificates.js';
import { ALGORITHMS, newKey } from '../../../tests/support/signing/jws.js';
import { merchant, stranger, TASK, user, ztrvMandate } from '../../../tests/support/signing/mandates.js';

const folder = mkdtempSync(join(tmpdir(), 'ztrv keys '));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(content) {
  const path = join(folder, 'keys');
  writeFileSync(path, content);
  return path;
}

const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
const pemOf = ({ privateKey }) => createPublicKey(privateKey).export({ type: 'spki', format: 'pem' });
const rsa = generateKeyPairSync('rsa', { modulusLength: 1024, publicKeyEncoding: { format: 'jwk' } }).publicKey;

const SAVINGS = [
  (text) => text,
  (text) => text.trim(),
  (text) => `\n${text}\n\n`,
  (text) => text.replaceAll('\n', '\r\n'),
  (text) => `\uFEFF${text}`,
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
];

test.each([
  ['one JWK', json(user.jwk)],
  ['a list of JWKs', json([stranger.jwk, user.jwk])],
  ['a JWK Set with keys for other uses', json({ keys: [rsa, { ...stranger.jwk, use: 'enc' }, user.jwk] })],
  ['a PEM', pemOf(user)],
  ['two PEMs with comments', `# Old\n${pemOf(stranger)}# New\n${pemOf(user)}`],
])('%s is read however it was saved or given', async (_, text) => {
  for (const content of SAVINGS.map((save) => save(text))) {
    const path = saved(content);
    for (const keys of [path, pathToFileURL(path), Buffer.from(content), content]) {
      expect(await merchant({ keys }).decide(ztrvMandate(), TASK)).toBe('ok');
    }
  }
});

test.each(ALGORITHMS)('the PEM and the JWK of an %s key share their records', async (alg) => {
  const key = newKey('issuer', alg);
  const forms = [pemOf(key).replaceAll('\n', '\\n'), { ...key.jwk, x: `${key.jwk.x}=` }];
  const { decide } = merchant({ keys: () => forms.shift() });
  const mandate = ztrvMandate({}, { key });
  expect([await decide(mandate, TASK), await decide(mandate, TASK)]).toEqual(['ok', 'mandate_replayed']);
});

test.each([
  ['a private JWK', json(user.privateJwk), /private/],
  ['a set with one private key', json({ keys: [stranger.jwk, user.privateJwk] }), /private/],
  ['a shared secret', json({ kty: 'oct', k: 'c2VjcmV0' }), /secret/],
  ['a PKCS #8 key', user.privateKey.export({ type: 'pkcs8', format: 'pem' }), /private/],
  ['a SEC 1 key', user.privateKey.export({ type: 'sec1', format: 'pem' }), /private/],
  ['a certificate', authority('Root').pem, /openssl x509 -pubkey/],
  ['only an RSA key', json(rsa), /no signature key/],
  ['a point off its curve', json({ ...user.jwk, y: stranger.jwk.y }), /not a point/],
  ['half a PEM', pemOf(user).slice(0, 100), /cut short/],
  // Searching all the rest for the end of each would take minutes.
  ['very many halves of PEMs', '-----BEGIN PUBLIC KEY-----\n'.repeat(200_000), /cut short/],
  ['a trailing comma', json(user.jwk).replace('\n}', ',\n}'), /not valid JSON/],
  ['a misspelt curve', json({ ...user.jwk, crv: 'p-256' }), /"crv"/],
  ['nothing', '', /empty/],
])('a file with %s fails at start-up', (_, text, cause) => {
  expect(() => merchant({ keys: saved(text) })).toThrow(cause);
});

test('an error names a missing file, and never shows a key', () => {
  expect(() => merchant({ keys: 'missing.json' })).toThrow(/"missing.json".*ENOENT/);
  const bare = user.privateKey.export({ type: 'pkcs8', format: 'der' }).toString('base64');
  for (const keys of [bare, user.privateJwk.d, json(user.privateJwk).slice(1), json(user.privateJwk).slice(0, -3)]) {
    const withoutKey = expect.not.stringMatching(/[\w+/=-]{24}/);
    expect(() => merchant({ keys })).toThrow(expect.objectContaining({ message: withoutKey }));
  }
});
