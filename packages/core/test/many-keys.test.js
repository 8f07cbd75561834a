import { expect, test } from '@jest/globals';
import { newKey } from '../../../tests/support/signing/jws.js';
import { merchant, TASK, ztrvMandate } from '../../../tests/support/signing/mandates.js';

const KEYS = Array.from({ length: 40 }, (_, index) => newKey(`key-${index}`));
const signedBy = (index, kid) => ztrvMandate({}, { key: KEYS[index], header: { kid } });

test('without a kid, only so many keys are tried, and the refusal says so', async () => {
  const { verify, decide } = merchant({ keys: KEYS.map(({ jwk }) => jwk) });
  expect(await decide(signedBy(31), TASK)).toBe('ok');
  expect(await verify(signedBy(32), TASK)).toMatchObject({
    status: 401,
    message: expect.stringContaining('only 32 are tried'),
  });
  expect(await decide(signedBy(32, 'key-32'), TASK)).toBe('ok');
});

test('a key that has no kid is named by its thumbprint', async () => {
  const { decide } = merchant({ keys: KEYS.map(({ jwk }) => ({ ...jwk, kid: undefined })) });
  expect(await decide(signedBy(3, 'any'), TASK)).toBe('ok');
  expect(await decide(signedBy(39, 'any'), TASK)).toBe('mandate_invalid_signature');
  expect(await decide(signedBy(39, KEYS[39].thumbprint), TASK)).toBe('ok');
});

test('keys for another algorithm do not count', async () => {
  const key = newKey('last', 'EdDSA');
  const { decide } = merchant({ keys: [...KEYS, key].map(({ jwk }) => jwk) });
  expect(await decide(ztrvMandate({}, { key, header: { kid: undefined } }), TASK)).toBe('ok');
});
