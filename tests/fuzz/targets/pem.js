// A file of keys, as PEM, as JSON or in a profile. Bytes between `<<` and `>>` are put into base64 first.
import { createPublicKey } from 'node:crypto';
import { readProfile } from '@ztrv/core/agent-auth/profile';
import { importKeySet } from '@ztrv/core/keys/key-set';
import { ALGORITHMS, newKey } from '../../support/signing/jws.js';
import { isOwnError, outcomeOf } from '../outcome.js';

export function seeds() {
  const keys = ALGORITHMS.map((algorithm) => newKey('key', algorithm));
  const spkiOf = ({ privateKey }, format) => createPublicKey(privateKey).export({ type: 'spki', format });
  const pems = keys.map((key) => spkiOf(key, 'pem'));
  const unencoded = keys
    .map((key) => spkiOf(key, 'der'))
    .filter((der) => !/[<>]{2}|^<|>$/.test(der.toString('latin1')));
  const jwks = keys.map(({ jwk, alg }) => ({ ...jwk, alg, use: 'sig', key_ops: ['verify'] }));
  return [
    ...unencoded.map((der) =>
      Buffer.from(`-----BEGIN PUBLIC KEY-----\n<<${der.toString('latin1')}>>\n-----END PUBLIC KEY-----`, 'latin1'),
    ),
    pems.join('').replaceAll('\n', '\r\n'),
    pems[0].replaceAll('\n', '\\n'),
    Buffer.from(`\ufeff${pems[0]}`, 'utf16le'),
    ...[jwks[0], { keys: jwks }, { ucp: {}, signing_keys: [jwks[3]] }].map((value) => JSON.stringify(value)),
  ];
}

export function prepare(bytes) {
  const pieces = bytes.toString('latin1').split(/<<|>>/);
  return Buffer.from(pieces.map((piece, index) => (index % 2 ? btoa(piece) : piece)).join(''), 'latin1');
}

export async function parse(bytes) {
  await outcomeOf(() => readProfile(bytes, 20, () => {}), isOwnError);
  await outcomeOf(() => importKeySet(bytes, undefined, () => {}), isOwnError);
  return outcomeOf(() => importKeySet(bytes), isOwnError);
}
