// A link whose signature has passed is not checked again. Everything else about it is.
import { Verify } from 'node:crypto';
import { afterEach, expect, jest, test } from '@jest/globals';
import { newKey } from '../../../tests/support/signing/jws.js';
import {
  agent,
  extend,
  heldBy,
  merchant,
  NOW,
  open,
  purchase,
  recurrence,
  root,
  stranger,
  user,
} from '../../../tests/support/signing/mandates.js';

const INVALID = 'mandate_invalid_signature';
const recurring = (claims) => open('payment', [recurrence('ON_DEMAND')], claims);

/** A merchant that has taken two payments from the chain. */
async function havingSeen(chain, options, terms) {
  const shop = merchant(options);
  for (const _ of [1, 2]) expect(await shop.decide(...purchase(chain, 'payment', terms))).toBe('ok');
  return shop;
}

afterEach(() => jest.restoreAllMocks());

test('a further payment costs one signature check, however long the chain', async () => {
  const chain = extend(root(recurring()), recurring(heldBy(stranger)));
  const { decide } = await havingSeen(chain, {}, { key: stranger });
  const checks = [jest.spyOn(Verify.prototype, 'verify'), jest.spyOn(crypto.subtle, 'verify')];

  expect(await decide(...purchase(chain, 'payment', { key: stranger }))).toBe('ok');
  expect(checks.flatMap(({ mock }) => mock.calls)).toHaveLength(1);
});

test('its key can be withdrawn, or replaced under the same kid', async () => {
  let trusted = [user.jwk];
  const chain = root(recurring());
  const { decide } = await havingSeen(chain, { keys: () => trusted });

  for (trusted of [[], [newKey('user').jwk]]) expect(await decide(...purchase(chain, 'payment'))).toBe(INVALID);
});

test('it expires', async () => {
  const chain = root(recurring({ exp: NOW + 100 }));
  const { decide } = await havingSeen(chain);

  expect(await decide(...purchase(chain, 'payment', { at: NOW + 200 }))).toBe('mandate_expired');
});

test('it can be revoked', async () => {
  const chain = root(recurring());
  const { decide, verifier } = await havingSeen(chain);
  await verifier.revoke(chain);

  expect(await decide(...purchase(chain, 'payment'))).toBe('mandate_revoked');
});

test('a merchant that does not trust its issuer refuses it', async () => {
  const chain = root(recurring());
  const merchants = (id) => ({ keys: id === 'shop' ? user.jwk : newKey('user').jwk });
  const { decide } = await havingSeen(chain, { keys: undefined, merchants });
  const [mandate, context] = purchase(chain, 'payment');

  expect(await decide(mandate, { ...context, merchantId: 'other' })).toBe(INVALID);
});

test('neither its signature nor its content stands for another', async () => {
  const [chain, forged] = [root(recurring()), root(recurring(), { key: newKey('user') })];
  const { decide } = await havingSeen(chain);
  const signatureOf = (text) => text.split('~')[0].split('.')[2];
  const withSignature = (text, other) => text.replace(signatureOf(text), signatureOf(other));

  for (const text of [forged, forged, withSignature(chain, forged), withSignature(forged, chain)]) {
    expect(await decide(...purchase(text, 'payment'))).toBe(INVALID);
  }
});

test('the link that closes it is still checked', async () => {
  const chain = root(recurring());
  const { decide } = await havingSeen(chain, {}, { key: agent });

  expect(await decide(...purchase(chain, 'payment', { key: stranger }))).toBe(INVALID);
});

test('a header that one verifier knows is held to the depth of another', async () => {
  const chain = root(recurring(), { header: { deep: [[[[[[[[[[1]]]]]]]]]] } });
  await havingSeen(chain);

  expect(await merchant({ limits: { jsonDepth: 10 } }).decide(...purchase(chain, 'payment'))).toBe('mandate_too_large');
});
