import { createHmac } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { ALGORITHMS, canonical, encode, hash, newKey } from '../../../tests/support/signing/jws.js';
import {
  ATTRIBUTES,
  agent,
  heldBy,
  merchant,
  NOW,
  stranger,
  TASK,
  user,
  ztrvMandate,
} from '../../../tests/support/signing/mandates.js';

test.each(ALGORITHMS)('a ZTRV mandate signed with %s is accepted once', async (alg) => {
  const key = newKey('issuer', alg);
  const { verify, decide } = merchant({ keys: key.jwk });
  const mandate = ztrvMandate({ note: 'tea' }, { key });
  expect(await verify(mandate, TASK)).toMatchObject({ ok: true, kind: 'ztrv', mandate: { note: 'tea' } });
  expect(await decide(mandate, TASK)).toBe('mandate_replayed');
});

// A busy verifier checks signatures in another way.
test.each([true, false])(
  'among many at once, each signature gets its own verdict (threadPool: %s)',
  async (threadPool) => {
    for (const alg of ALGORITHMS) {
      const [key, forger] = [newKey('issuer', alg), newKey('issuer', alg)];
      const { decide } = merchant({ keys: key.jwk, threadPool });
      const kinds = [
        [() => ztrvMandate({}, { key }), 'ok'],
        [() => ztrvMandate({}, { key: forger }), 'mandate_invalid_signature'],
        [() => ztrvMandate({}, { key }).slice(0, -4), 'mandate_invalid_signature'],
        [
          () => ztrvMandate({}, { key }).replace(/[^.]+$/, (signature) => 'A'.repeat(signature.length)),
          'mandate_invalid_signature',
        ],
      ];
      const crowd = [...kinds, ...kinds, ...kinds];
      const decisions = await Promise.all(crowd.map(([make]) => decide(make(), TASK)));
      expect(decisions).toEqual(crowd.map(([, decision]) => decision));
    }
  },
);

test('an algorithm must be on the allow-list and fit the key', async () => {
  const unsigned = (alg) => `${encode({ alg, typ: 'ztrv-mandate+jwt' })}.${ztrvMandate().split('.')[1]}`;
  const mac = createHmac('sha256', JSON.stringify(user.jwk)).update(unsigned('HS256')).digest('base64url');
  const mislabelled = ztrvMandate({}, { header: { alg: 'ES384' } });
  for (const mandate of [`${unsigned('none')}.`, `${unsigned('HS256')}.${mac}`, mislabelled]) {
    expect(await merchant().decide(mandate, TASK)).toBe('mandate_invalid_signature');
  }
  expect(await merchant({ algorithms: ['EdDSA'] }).decide(ztrvMandate(), TASK)).toBe('mandate_invalid_signature');
});

test('a key that the token brings along is not trusted', async () => {
  const mandate = ztrvMandate({}, { key: stranger, header: { kid: 'user', jwk: stranger.jwk } });
  expect(await merchant().decide(mandate, TASK)).toBe('mandate_invalid_signature');
});

test('a signature with a character too many is refused on every runtime', async () => {
  const key = newKey('issuer', 'ES384');
  const mandate = `${ztrvMandate({}, { key })}A`;
  expect(await merchant({ keys: key.jwk }).decide(mandate, TASK)).toBe('mandate_invalid_signature');
});

test.each([
  ['no iat', { iat: undefined }, /"iat"/],
  ['iat as text', { iat: String(NOW) }, /"iat"/],
  ['iat in milliseconds', { iat: NOW * 1000 }, /not milliseconds/],
  ['exp in milliseconds', { exp: NOW * 1000 }, /not milliseconds/],
  ['exp as null', { exp: null }, /"exp"/],
  ['an empty nonce', { nonce: '' }, /"nonce"/],
  ['no context_hash', { context_hash: undefined }, /"context_hash"/],
  ['a numeric purchase_id', { purchase_id: 7 }, /"purchase_id"/],
  ['a numeric aud', { aud: 7 }, /"aud"/],
  ['a private key in cnf', { cnf: { jwk: agent.privateJwk } }, /"cnf.jwk"/],
])('a mandate with %s is malformed', async (_, claims, cause) => {
  const message = expect.stringMatching(cause);
  expect(await merchant().verify(ztrvMandate(claims), TASK)).toMatchObject({ code: 'mandate_malformed', message });
});

test.each([
  [(text) => `Bearer ${text}`, /Bearer/],
  [(text) => `"${text}"`, /quotation/],
  [(text) => `${text}, ${text}`, /sent twice/],
  [(text) => text.replace('.', '.\n'), /line break/],
  [(text) => `${text}==`, /padding/],
  [(text) => ({ text }), /string/],
  [() => ztrvMandate({}, { header: { typ: 'JWT' } }), /"typ"/],
  [() => ztrvMandate({}, { header: { crit: ['b64'] } }), /"crit"/],
])('a mandate in the wrong wrapping is told why (%#)', async (wrap, cause) => {
  const message = expect.stringMatching(cause);
  expect(await merchant().verify(wrap(ztrvMandate()), TASK)).toMatchObject({ code: 'mandate_malformed', message });
});

test('no mandate is mandate_required', async () => {
  for (const nothing of [undefined, null, '', ' \n']) expect(await merchant().decide(nothing)).toBe('mandate_required');
});

test('space around a mandate makes no second mandate', async () => {
  const { decide } = merchant();
  const mandate = ztrvMandate();
  expect(await decide(`\uFEFF ${mandate}\r\n`, TASK)).toBe('ok');
  expect(await decide(mandate, TASK)).toBe('mandate_replayed');
});

test.each(['agentId', 'taskId', 'scope', 'merchantId'])('another %s refuses, and spends nothing', async (field) => {
  const { decide } = merchant();
  const mandate = ztrvMandate();
  expect(await decide(mandate, { ...TASK, [field]: 'other' })).toBe('mandate_scope_mismatch');
  expect(await decide(mandate, TASK)).toBe('ok');
});

test('checkout terms in the context must be among the hashed attributes', async () => {
  const amount = { amount: 1000, currency: 'USD' };
  const context = { ...TASK, amount, attributes: { region: 'eu' } };
  expect(await merchant().decide(ztrvMandate(), context)).toBe('mandate_unbound');

  const { decide } = merchant({ contextAttributes: [...Object.keys(ATTRIBUTES), 'amount', 'region'] });
  const mandate = ztrvMandate({ context_hash: hash(canonical({ ...ATTRIBUTES, amount, region: 'eu' })) });
  expect(await decide(mandate, { ...context, amount: { ...amount, amount: 1001 } })).toBe('mandate_scope_mismatch');
  expect(await decide(mandate, { ...context, attributes: {} })).toBe('mandate_scope_mismatch');
  expect(await decide(mandate, context)).toBe('ok');
});

test('body_hash and cnf are refused where there is no body and no proof', async () => {
  const { decide } = merchant();
  expect(await decide(ztrvMandate({ body_hash: hash('') }), TASK)).toBe('mandate_scope_mismatch');

  const agentId = agent.thumbprint;
  const bound = ztrvMandate({ ...heldBy(agent), context_hash: hash(canonical({ ...ATTRIBUTES, agent_id: agentId })) });
  expect(await decide(bound, { ...TASK, agentId })).toBe('signature_missing');
  expect(await decide(bound, { ...TASK, agentId, agentAuthenticated: true })).toBe('ok');
});

test.each([[{ checkoutHsah: 'x' }], [{ amount: 10 }], [{ amount: { amount: 9.99, currency: 'USD' } }], ['task']])(
  'the context %j is a fault of the server',
  async (context) => {
    const { decide, errors } = merchant();
    expect(await decide(ztrvMandate(), context)).toBe('verifier_error');
    expect(errors).toHaveLength(1);
  },
);
