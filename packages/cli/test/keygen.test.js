import { existsSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { jwtVerify } from 'jose';
import { TERMS, workplace } from './command.js';

const { ztrv, write, directory } = workplace();
const at = (name) => join(directory, name);
const read = (name) => readFileSync(at(name), 'utf8');

test.each([
  ['issuer', [], 'ES256'],
  ['edwards', ['edwards', '--algorithm', 'ed25519'], 'EdDSA'],
])('%s: the private key is for its owner only, and signs what the public one verifies', async (name, args, alg) => {
  const { exit, stdout, json } = await ztrv(['keygen', ...args, '--json']);
  expect([exit, json.privateKeyFile]).toEqual([0, `${name}.private.json`]);
  expect(statSync(at(json.privateKeyFile)).mode & 0o777).toBe(0o600);
  expect(stdout + read(json.jwksFile)).not.toContain(JSON.parse(read(json.privateKeyFile)).d);

  const issued = await ztrv(['issue', '--key', json.privateKeyFile, '--merchant-id', 'm', ...TERMS]);
  const { protectedHeader } = await jwtVerify(issued.stdout.trim(), JSON.parse(read(json.jwksFile)).keys[0]);
  expect(protectedHeader).toMatchObject({ alg, kid: json.publicKey.kid });
});

test.each([
  ['a.private.json', 'a.jwks.json'],
  ['b.jwks.json', 'b.private.json'],
])('with %s in the way, nothing is written', async (present, absent) => {
  write(present, 'precious');
  const { exit, stderr } = await ztrv(['keygen', present[0]]);
  expect([exit, stderr]).toEqual([2, expect.stringContaining(`${present} exists`)]);
  expect([read(present), existsSync(at(absent))]).toEqual(['precious', false]);
});

test('a link is not followed', async () => {
  symlinkSync(at('elsewhere'), at('c.private.json'));
  expect([(await ztrv(['keygen', 'c'])).exit, existsSync(at('elsewhere'))]).toEqual([2, false]);
});
