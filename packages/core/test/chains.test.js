import { expect, test } from '@jest/globals';
import { ALGORITHMS, canonical, encode, hash, newKey } from '../../../tests/support/signing/jws.js';
import {
  ATTRIBUTES,
  agent,
  cart,
  disclosed,
  extend,
  heldBy,
  lastLink,
  merchant,
  NOW,
  open,
  purchase,
  root,
  sdJwt,
  stranger,
  TASK,
  user,
  withheld,
  withProof,
} from '../../../tests/support/signing/mandates.js';

const order = cart();
const granted = root(open('checkout'));
const decide = (mandate, options) => merchant(options).decide(mandate, order.context);

/** Each link is signed by a new key, with the algorithms in turn. `constraintsAt` limits the open ones. */
function delegated(links, constraintsAt = () => []) {
  let [chain, key] = [undefined, user];
  for (let index = 0; index < links - 1; index++) {
    const holder = newKey(undefined, ALGORITHMS[index % 4]);
    const content = open('payment', constraintsAt(index), heldBy(holder));
    chain = chain ? extend(chain, content, { key }) : root(content);
    key = holder;
  }
  return chain ? extend(chain, order.payment, { key }) : root(order.payment);
}

test.each([1, 2, 3, 4, 5, 6, 7, 8])('a chain of %i links is accepted once', async (links) => {
  const { decide } = merchant();
  const mandate = delegated(links);
  expect(await decide(mandate, order.context)).toBe('ok');
  expect(await decide(mandate, order.context)).toBe('mandate_replayed');
});

test('the constraints of every open link hold', async () => {
  const tooLow = [{ type: 'payment.amount_range', currency: 'USD', max: 999 }];
  for (let limited = 0; limited < 7; limited++) {
    expect(await decide(delegated(8, (index) => (index === limited ? tooLow : [])))).toBe('constraint_violated');
  }
});

test.each(ALGORITHMS)('a root signed with %s is accepted', async (alg) => {
  const key = newKey('issuer', alg);
  expect(await decide(root(order.checkout, { key }), { keys: key.jwk })).toBe('ok');
});

test.each(['sha-384', 'sha-512'])('digests follow _sd_alg %s', async (name) => {
  const first = root(open('checkout'), { claims: { _sd_alg: name } });
  const closed = { ...order.checkout, checkout_hash: hash(order.jwt, name) };
  expect(await decide(extend(first, closed, { claims: { _sd_alg: name, sd_hash: hash(first, name) } }))).toBe('ok');
  expect(await decide(extend(first, order.checkout))).toBe('mandate_invalid_signature');
});

test('a link is signed by the cnf key of the one before', async () => {
  expect(await decide(extend(granted, order.checkout, { key: stranger }))).toBe('mandate_invalid_signature');
  expect(await decide(extend(granted, order.checkout, { key: user }))).toBe('mandate_invalid_signature');
  expect(await decide(extend(root(open('checkout', [], { cnf: undefined })), order.checkout))).toBe(
    'mandate_malformed',
  );
});

test('the root is signed by a trusted key', async () => {
  expect(await decide(extend(root(open('checkout'), { key: agent }), order.checkout))).toBe(
    'mandate_invalid_signature',
  );
});

test('a link is bound to the one before by exactly one hash', async () => {
  const boundBy = (claims) => decide(extend(granted, order.checkout, { claims }));
  const jwtHash = hash(granted.split('~')[0]);
  expect(await boundBy({ sd_hash: undefined, issuer_jwt_hash: jwtHash })).toBe('ok');
  expect(await boundBy({ issuer_jwt_hash: jwtHash })).toBe('mandate_malformed');
  expect(await boundBy({ sd_hash: undefined })).toBe('mandate_malformed');
  const moved = `${root(open('checkout'))}~${lastLink(extend(granted, order.checkout))}`;
  expect(await decide(moved)).toBe('mandate_invalid_signature');
});

test.each([
  ['ends in an open mandate', () => granted],
  ['has another version of vct', () => root({ ...order.checkout, vct: 'mandate.checkout.2' })],
  ['changes its kind', () => extend(granted, order.payment)],
  ['goes on after a closed mandate', () => extend(root({ ...order.checkout, ...heldBy(agent) }), order.checkout)],
  ['ends in two closed mandates', () => extend(granted, [order.checkout, cart().checkout])],
  ['has the wrong typ', () => extend(granted, order.checkout, { header: { typ: 'JWT' } })],
  ['has lost its root', () => lastLink(extend(granted, order.checkout, { key: user }))],
  ['is cut short', () => root(order.checkout).slice(0, -1)],
  ['has no iat', () => root(order.checkout, { claims: { iat: undefined } })],
  ['has a weak _sd_alg', () => root(order.checkout, { claims: { _sd_alg: 'md5' } })],
  ['has a disclosure that was not signed', () => `${root(order.checkout)}${encode(['salt', 'admin', true])}~`],
  ['has a disclosure twice', () => root(order.checkout).replace(/~[^~]+/, '$&$&')],
  ['has a digest twice', () => root(order.checkout, { edit: (all) => ({ ...all, again: all.delegate_payload }) })],
  [
    'discloses a claim that it has',
    () => root(order.checkout, { claims: { a: disclosed(1) }, edit: (all) => ({ ...all, a: 2 }) }),
  ],
  ['discloses a reserved name', () => root({ ...order.checkout, '...': disclosed(1) })],
  ['pays a fraction', () => root({ ...order.payment, payment_amount: { amount: 9.5, currency: 'USD' } })],
  ['pays less than nothing', () => root({ ...order.payment, payment_amount: { amount: -1, currency: 'USD' } })],
  ['pays nobody', () => root({ ...order.payment, payee: undefined })],
])('a chain that %s is malformed', async (_, make) => {
  expect(await decide(make())).toBe('mandate_malformed');
});

test('a mandate may be the claims of its root, without delegate_payload', async () => {
  const flat = sdJwt(user, { typ: 'dc+sd-jwt' }, open('checkout', [], { iat: NOW }));
  expect(await merchant().decide(...purchase(flat, 'checkout'))).toBe('ok');
});

test('the last link names this verifier, and its challenge', async () => {
  const closedWith = (claims) => extend(granted, order.checkout, { claims });
  expect(await decide(closedWith({ aud: 'other' }))).toBe('mandate_scope_mismatch');
  expect(await decide(closedWith({ aud: undefined }))).toBe('mandate_scope_mismatch');
  expect(await decide(closedWith({ aud: ['x', 'b'] }), { audience: ['a', 'b'] })).toBe('ok');

  const challenged = { ...order.context, nonce: 'challenge' };
  expect(await merchant().decide(closedWith({}), challenged)).toBe('mandate_scope_mismatch');
  expect(await merchant().decide(closedWith({ nonce: 'challenge' }), challenged)).toBe('ok');
});

test('an AP2 mandate with a context_hash is held to it', async () => {
  const { decide } = merchant();
  const mandate = root({ ...order.checkout, context_hash: hash(canonical(ATTRIBUTES)) });
  expect(await decide(mandate, { ...order.context, ...TASK, taskId: 'other' })).toBe('mandate_scope_mismatch');
  expect(await decide(mandate, { ...order.context, ...TASK })).toBe('ok');
});

test('each limit holds at its edge, before any key is looked up', async () => {
  const nested = (depth, wrap) => (depth === 0 ? 1 : [wrap(nested(depth - 1, wrap))]);
  const withExtra = (extra) => root(order.checkout, { claims: { extra } });
  const many = (count) => withExtra(Array.from({ length: count - 1 }, () => disclosed(0)));
  const plain = root(order.checkout);
  const edges = [
    [delegated(8), delegated(9)],
    [many(2000), many(2001), { mandateBytes: 1e6 }],
    [withExtra(nested(63, (each) => each)), withExtra(nested(64, (each) => each))],
    [withExtra(nested(63, disclosed)), withExtra(nested(64, disclosed))],
    [plain.padEnd(256 * 1024), plain.padEnd(256 * 1024 + 1)],
  ];
  const keys = () => Promise.reject(new Error('A key was looked up.'));
  for (const [within, beyond, limits] of edges) {
    expect(await decide(within, { limits })).toBe('ok');
    expect(await decide(beyond, { limits, keys })).toBe('mandate_too_large');
  }
  expect(await decide(delegated(3), { limits: { links: 2 } })).toBe('mandate_too_large');
});

test('the claims of a result are as they were signed, without the digests', async () => {
  const extra = {
    none: null,
    list: [null, 1, { id: 1 }, disclosed('a'), withheld('b')],
    inner: { _sd_alg: 'kept', shown: disclosed(1) },
  };
  const { mandate, chain } = await merchant().verify(
    root({ ...order.checkout, extra }, { claims: { _sd_alg: 'sha-256' } }),
    order.context,
  );
  expect(mandate.extra).toStrictEqual({
    none: null,
    list: [null, 1, { id: 1 }, 'a'],
    inner: { _sd_alg: 'kept', shown: 1 },
  });
  expect(chain[0]).not.toHaveProperty('_sd_alg');
});

test('delegate_payload may mix plain digests with mandates', async () => {
  const edit = (payload) => ({ ...payload, delegate_payload: [order.payment, payload.delegate_payload[0]['...']] });
  expect(await merchant().decide([root(order.checkout, { edit }), root(order.payment)], order.context)).toBe('ok');
});

test.each([
  ['the closed mandate', (claims) => extend(granted, { ...order.checkout, ...claims })],
  ['the last JWT', (claims) => extend(granted, order.checkout, { claims })],
  [
    'the JWT before a key-binding JWT',
    (claims) => withProof(root({ ...order.checkout, ...heldBy(agent) }, { claims })),
  ],
  ['a key-binding JWT', (claims) => withProof(root({ ...order.checkout, ...heldBy(agent) }), { claims })],
])('a context_hash, an exp and an nbf hold in %s', async (_, saying) => {
  const inTask = (claims) => merchant().decide(saying(claims), { ...order.context, ...TASK });
  expect(await inTask({ context_hash: hash(canonical(ATTRIBUTES)) })).toBe('ok');
  expect(await inTask({ context_hash: hash('other') })).toBe('mandate_scope_mismatch');
  expect([await inTask({ exp: NOW - 6 }), await inTask({ nbf: NOW + 6 })]).toEqual([
    'mandate_expired',
    'mandate_not_yet_valid',
  ]);
});

test('a key-binding JWT must name this verifier, and a mandate that the user signed need not', async () => {
  const held = root({ ...order.checkout, ...heldBy(agent), aud: 'shop' });
  expect(await decide(withProof(held, { claims: { aud: undefined } }))).toBe('mandate_scope_mismatch');
  expect(await decide(root({ ...order.checkout, aud: 'other' }))).toBe('mandate_scope_mismatch');
  expect(await decide(root({ ...order.checkout, iat: NOW }, { claims: { iat: undefined } }))).toBe('ok');
});

test('the holder is who signed last, and a mandate that the user signed has none', async () => {
  const holderOf = async (mandate) => (await merchant().verify(mandate, order.context)).holder?.thumbprint;
  const proven = withProof(root({ ...order.checkout, ...heldBy(stranger) }), { key: stranger });
  expect([await holderOf(proven), await holderOf(root(order.checkout))]).toEqual([stranger.thumbprint, undefined]);
});

test('an open mandate may say what it is and whose, without fixing that for the closed one', async () => {
  const own = {
    iat: NOW,
    nbf: NOW,
    exp: NOW + 1,
    iss: 'wallet',
    sub: 'ann',
    aud: 'shop',
    jti: '1',
    _sd_alg: 'sha-256',
  };
  expect(await decide(extend(root(open('checkout', [], own)), order.checkout))).toBe('ok');
});

test.each([
  ["a claim of the open mandate's JWT", root(open('checkout'), { claims: { exp: withheld(NOW - 100) } })],
  ["a constraint's type", root(open('checkout', [{ type: withheld('checkout.line_items') }]))],
  [
    'a member of an allowed entry that is no list',
    root(open('checkout', [{ type: 'checkout.allowed_merchants', allowed: { id: withheld('shop') } }])),
  ],
  [
    "an entry of a custom constraint's list",
    root(open('checkout', [{ type: 'com.example.note', allowed: [withheld(1)] }])),
  ],
  [
    "an entry of a custom constraint's items",
    root(open('checkout', [{ type: 'com.example.note', items: [{ acceptable_items: [withheld(1)] }] }])),
  ],
])('withholding %s is unresolved', async (_, chain) => {
  const { verify } = merchant({ constraints: { 'com.example.note': () => true } });
  expect(await verify(extend(chain, order.checkout), order.context)).toMatchObject({
    code: 'unresolved_constraint',
    message: expect.stringContaining('not disclosed'),
  });
});

test('a limit that cannot be read is unresolved, beside a list that is partly withheld', async () => {
  const merchants = {
    type: 'checkout.allowed_merchants',
    allowed: [{ id: 'shop' }, withheld({ id: 'other' })],
    note: null,
  };
  for (const items of [undefined, [null]]) {
    const chain = root(open('checkout', [merchants, { type: 'checkout.line_items', items }]));
    expect(await decide(extend(chain, order.checkout))).toBe('unresolved_constraint');
  }
});

test.each([[{ name: 'Shop' }], [{ id: ['shop'] }], ['shop'], [null]])(
  'a checkout whose merchant is %j is for nobody',
  async (named) => {
    const { checkout, context } = cart({ merchant: named });
    expect(await merchant().decide(root(checkout), context)).toBe('mandate_scope_mismatch');
  },
);

test('a chain may have as many links and disclosures as the limits say', async () => {
  expect(await decide(extend(granted, order.checkout), { limits: { links: 2, disclosures: 2 } })).toBe('ok');
});

test("the server may give a checkout's hash by the mandate's own algorithm", async () => {
  const claims = { _sd_alg: 'sha-512' };
  const mandate = root({ ...order.checkout, checkout_hash: hash(order.jwt, 'sha-512') }, { claims });
  const given = (checkoutHash) => merchant().decide(mandate, { checkoutHash });
  expect([await given(hash(order.jwt, 'sha-512')), await given(hash('other', 'sha-512'))]).toEqual([
    'ok',
    'mandate_scope_mismatch',
  ]);
});
