// Each way in which the text of a mandate can be wrong, and the words that tell its sender which.
import { describe, expect, test } from '@jest/globals';
import { authorizeCheckout } from '@ztrv/core';
import { encode, hash, signJws } from '../../../tests/support/signing/jws.js';
import {
  agent,
  approvalsOf,
  cart,
  disclosed,
  extend,
  heldBy,
  lastLink,
  merchant,
  NOW,
  open,
  root,
  sdJwt,
  shop,
  stranger,
  TASK,
  user,
  withProof,
  ztrvMandate,
} from '../../../tests/support/signing/mandates.js';

const order = cart();
const granted = root(open('checkout'));
const held = root({ ...order.checkout, ...heldBy(agent) });
const closing = (options) => extend(granted, order.checkout, options);
const refusalOf = async (mandate, options) => {
  const { code, message } = await merchant(options).verify(mandate, order.context);
  return [code, message];
};
const told = (code, cause) => [
  code,
  typeof cause === 'string' ? expect.stringContaining(cause) : expect.stringMatching(cause),
];
const isMalformed = async (cause, mandate) =>
  expect(await refusalOf(mandate)).toEqual(told('mandate_malformed', cause));

/** A closed root with one more disclosure, whose digest stands where `place` puts it. */
function disclosing(disclosure, place = (digest) => ({ _sd: [digest] })) {
  const text = typeof disclosure === 'string' ? disclosure : encode(disclosure);
  return `${root(order.checkout, { edit: (payload) => ({ ...payload, ...place(hash(text)) }) })}${text}~`;
}
const inList = (digest) => ({ list: [{ '...': digest }] });
const withClaims = (claims) => root(order.checkout, { edit: (payload) => ({ ...payload, ...claims }) });

test.each([
  ['starts with its salt', disclosing({ 0: 'salt' })],
  ['starts with its salt', disclosing([7, 'name', 1])],
  ['not base64url', disclosing(`${encode(['salt', 'name', 1])}!`)],
  ['not base64url', disclosing(`!${encode(['salt', 'name', 1])}`)],
  [/^A disclosure /, disclosing(Buffer.from('[').toString('base64url'))],
  ['wrong form for its place', disclosing(['salt', 'name'])],
  ['wrong form for its place', disclosing(['salt', 'name', 1], inList)],
  ['reserved name', disclosing(['salt', 7, 1])],
  ['reserved name', disclosing(['salt', '_sd', []])],
  ['reserved name', disclosing(['salt', '__proto__', { exp: 0 }])],
  ['reserved name', disclosing(['salt', 1], (digest) => ({ list: [{ '...': digest, beside: 1 }] }))],
  ['not one that its link signed', disclosing(['salt', 'name', 1], () => ({}))],
  ['A digest must be a string', withClaims({ _sd: [7] })],
  ['A digest appears twice', withClaims({ _sd: ['a', 'a'] })],
  ['"_sd" must be a list', withClaims({ _sd: 'a' })],
  ['Link 1 has the same disclosure twice', root(order.checkout).replace(/~[^~]+/, '$&$&')],
  ['sha-256, sha-384, sha-512', withClaims({ _sd_alg: 'md5' })],
])('an SD-JWT is told: %s (%#)', isMalformed);

const credential = (claims) => sdJwt(user, {}, { vct: 'com.example.card', ...heldBy(agent), ...claims });

test.each([
  ['cut short', root(order.checkout).slice(0, -1)],
  [/^Link 2's/, `${granted}~not.a.jwt~`],
  [/^The key-binding JWT's/, `${held}not.a.jwt`],
  ['"delegate_payload" must be a list', sdJwt(user, {}, { delegate_payload: order.checkout })],
  ['"delegate_payload" must be a list', sdJwt(user, {}, { iat: NOW, delegate_payload: [order.checkout, 7] })],
  ['both a checkout and a payment', root([order.checkout, order.payment])],
  [/must end in a closed mandate.*checkout\.1 or mandate\.payment\.1/, granted],
  [/exactly one mandate.*checkout\.open\.1/, extend(root(open('payment')), order.checkout)],
  ['exactly one mandate', root([order.checkout, { vct: 'com.example.note' }])],
  ['exactly one mandate', extend(credential({ vct: 'Mandate.checkout.open.1' }), order.checkout)],
  ['exactly one mandate', extend(credential({ delegate_payload: [] }), order.checkout)],
  [
    'exactly one mandate',
    extend(`${credential()}~${sdJwt(agent, {}, { vct: 'com.example.card', ...heldBy(agent) })}`, order.checkout),
  ],
  ['not the root of a chain', withClaims({ sd_hash: 'h' })],
  ['not the root of a chain', withClaims({ issuer_jwt_hash: 'h' })],
  ['not the root of a chain', root(order.checkout, { header: { typ: 'ztrv-mandate+jwt' } })],
  ['Link 2 must have "typ": "kb+sd-jwt"', closing({ header: { typ: 'kb+sd-jwt+kb' } })],
  ['Link 2 needs a "delegate_payload"', closing({ claims: { ...order.checkout, delegate_payload: undefined } })],
  ['"typ": "kb+jwt"', withProof(held, { header: { typ: 'JWT' } })],
  ['Link 2 needs exactly one of', closing({ claims: { sd_hash: undefined } })],
  ['needs "iat"', withClaims({ iat: undefined })],
  [
    'two different values of "context_hash"',
    root({ ...order.checkout, context_hash: 'a' }, { claims: { context_hash: 'b' } }),
  ],
  ['"aud" must be a string', withClaims({ aud: ['shop', 7] })],
])('a chain is told: %s (%#)', isMalformed);

const paying = (changes) => root({ ...order.payment, ...changes });
const limitedBy = (constraints) => extend(root({ ...open('checkout'), constraints }), order.checkout);

test.each([
  ['"payment_amount"', paying({ payment_amount: undefined })],
  ['a "payee" with an "id"', paying({ payee: { name: 'Shop' } })],
  ['a "payment_instrument"', paying({ payment_instrument: undefined })],
  ['a "payment_instrument"', paying({ payment_instrument: { id: 'card-1' } })],
  ['a "payment_instrument"', paying({ payment_instrument: { type: 'card' } })],
  ['"transaction_id"', paying({ transaction_id: undefined })],
  ['needs "constraints"', limitedBy(undefined)],
  ['needs "constraints"', limitedBy([{ type: 'com.example.note' }, null])],
  ['needs a "type"', limitedBy([{ type: 'com.example.note' }, {}])],
  [/^The checkout's header/, root(approvalsOf('not.a.jwt').checkout)],
  ['"id" must be a non-empty string', root(cart({ id: 7 }).checkout)],
  ['"expires_at" must be', root(cart({ expires_at: 'soon' }).checkout)],
])('an AP2 mandate is told: %s (%#)', isMalformed);

const token = ztrvMandate();

test.each([
  ['without "Bearer"', `bearer\t${token}`],
  ['a space or a line break', `${token} Bearer x`],
  ['quotation marks', `“${token}”`],
  ['not base64url, "." or "~"', `${token}"`],
  ['is JSON', JSON.stringify({ mandate: token })],
  ['is JSON', JSON.stringify([token])],
  ['not base64url, "." or "~"', `${token}{`],
  ['percent-encoded', granted.replaceAll('~', '%7E')],
  [/^The mandate (?!holds)/, 'one.two'],
])('a text is told: %s (%#)', isMalformed);

test.each([
  ['Link 2 is not bound to the link before it', `${root(open('checkout'))}~${lastLink(closing())}`],
  ['Link 2 is not signed', closing({ key: stranger })],
  ['The key-binding JWT is not signed', withProof(held, { key: stranger })],
  ['End it with a key-binding JWT', held],
])('a bad signature is told: %s', async (cause, mandate) => {
  expect(await refusalOf(mandate)).toEqual(told('mandate_invalid_signature', cause));
});

test.each([
  ['mandate_too_large', 'more than 1 links', closing(), { links: 1 }],
  ['mandate_too_large', 'more than 1 disclosures', closing(), { disclosures: 1 }],
  ['mandate_too_large', 'over 100 bytes', closing(), { mandateBytes: 100 }],
  [
    'mandate_too_large',
    'nest more than 4 levels',
    root({ ...order.checkout, a: disclosed({ b: disclosed({}) }) }),
    { jsonDepth: 4 },
  ],
  ['mandate_required', 'No mandate', undefined, {}],
  ['mandate_required', 'is empty', ' ', {}],
  ['mandate_scope_mismatch', '"checkout_hash" is not the hash', root({ ...order.checkout, checkout_hash: 'h' }), {}],
])('%s is told: %s', async (code, cause, mandate, limits) => {
  expect(await refusalOf(mandate, { limits })).toEqual(told(code, cause));
});

test.each([[7], ['not detached'], [signJws(shop, {}, order.terms)], ['a..b']])(
  'the authorization %j is not a detached JWS',
  async (authorization) => {
    const { checkout } = cart({ ap2: { merchant_authorization: authorization } });
    expect(await refusalOf(root(checkout), { checkoutKeys: shop.jwk })).toEqual(
      told('merchant_authorization_invalid', 'not a detached JWS'),
    );
  },
);

test("a checkout's authorization with a payload of its own does not vouch for other terms", async () => {
  const { ap2 } = await authorizeCheckout(order.terms, shop.privateJwk);
  const { checkout } = cart({ amount: 1, ap2 });
  expect((await refusalOf(root(checkout), { checkoutKeys: shop.jwk }))[0]).toBe('merchant_authorization_invalid');
});

describe('a time', () => {
  const decide = (claims) => merchant().decide(ztrvMandate(claims), TASK);

  test.each([
    [{ exp: 1e12 - 1 }, 'ok'],
    [{ exp: 1e12 }, 'mandate_malformed'],
    [{ exp: 1e13 - 1 }, 'mandate_malformed'],
    [{ exp: 1e13 }, 'ok'],
    [{ nbf: 1e11 }, 'mandate_not_yet_valid'],
    [{ nbf: 1e11 + 1 }, 'mandate_malformed'],
    [{ nbf: 1e13 }, 'mandate_malformed'],
  ])('of %j is %s', async (claims, code) => {
    expect(await decide(claims)).toBe(code);
  });
});
