import { expect, test } from '@jest/globals';
import { verifyEvidence } from '@ztrv/core';
import { authority, certificate } from '../../../tests/support/signing/certificates.js';
import { evidenceOf, PAID, paidPair, resealed, TRUST, verdictsOf } from '../../../tests/support/signing/evidence.js';
import { canonical, hash, payloadOf, signJws } from '../../../tests/support/signing/jws.js';
import {
  ATTRIBUTES,
  agent,
  budget,
  cart,
  DAY,
  disclosed,
  extend,
  heldBy,
  merchant,
  NOW,
  open,
  purchase,
  recurrence,
  referenceTo,
  root,
  shop,
  stranger,
  TASK,
  user,
  withheld,
  ztrvMandate,
} from '../../../tests/support/signing/mandates.js';

const verdicts = async (bundle, trust) => verdictsOf(await verifyEvidence(bundle, { ...TRUST, ...trust }));
const reasonOf = async (bundle, trust) => (await verifyEvidence(bundle, { ...TRUST, ...trust })).reason;
const underOpen = (kind, constraints, options) =>
  evidenceOf(...purchase(root(open(kind, constraints)), kind).slice(0, 2), options);

test("a pair with its receipts passes AP2's five dispute steps", async () => {
  const { bundle, order, pair, receipts } = await paidPair();
  expect(bundle).toStrictEqual(JSON.parse(JSON.stringify(bundle)));
  expect(bundle).toMatchObject({
    version: 1,
    time: NOW * 1000,
    mandates: { checkout: pair[0], payment: pair[1] },
    receipts,
  });

  const report = await verifyEvidence(bundle, TRUST);
  expect(report).toMatchObject({ ok: true, complete: true, time: NOW * 1000, checkout: order.terms, unsigned: [] });
  expect(report.mandates).toEqual({ checkout: order.checkout, payment: order.payment });
  expect(report.receipts).toEqual({ checkout: payloadOf(receipts.checkout), payment: payloadOf(receipts.payment) });
  expect(report.steps.map(({ name, verdict, reason }) => [name, verdict, reason])).toEqual([
    [
      'checkout_mandate',
      'passed',
      expect.stringContaining(`${agent.thumbprint} approved the checkout "${order.terms.id}"`),
    ],
    ['checkout_hash', 'passed', expect.stringContaining(hash(order.jwt))],
    ['checkout_receipt', 'passed', expect.stringContaining('accepted this mandate, as order "order-1"')],
    [
      'payment_mandate',
      'passed',
      expect.stringMatching(`1000 minor units of USD to the merchant "shop".*${user.thumbprint}`),
    ],
    ['payment_receipt', 'passed', expect.stringContaining('as payment "pay-1"')],
  ]);
});

test('evidence verifies half a year later, when its mandates and certificates have expired', async () => {
  const then = Math.floor(Date.now() / 1000) - 183 * DAY;
  const dates = { from: then - DAY, until: then + DAY };
  const anchor = authority('root', undefined, dates);
  const { key, base64 } = certificate('wallet', anchor, dates);
  const order = cart({ exp: then + 60 });
  const signing = { key, header: { x5c: [base64] }, claims: { iat: then } };
  const limits = [{ type: 'payment.execution_date', not_after: new Date((then + 60) * 1000).toISOString() }];
  const pair = [
    root({ ...order.checkout, exp: then + 60 }, signing),
    extend(root(open('payment', limits, { exp: then + 60 }), signing), order.payment, { claims: { iat: then } }),
  ];
  const bundle = await evidenceOf(pair, order.context, { trustedRoots: anchor.pem, now: () => then * 1000 });

  const trust = { ...TRUST, keys: undefined, trustedRoots: anchor.pem };
  expect(await verifyEvidence(JSON.stringify(bundle), trust)).toMatchObject({ ok: true, complete: true });
  expect(await reasonOf(resealed({ ...bundle, time: Date.now() }), trust)).toMatch(/outside its dates/);
  expect(await reasonOf(bundle, { trustedRoots: authority('root', undefined, dates).pem })).toMatch(/trusted root/);
});

test('the time is that of the acceptance, whenever evidence is asked for', async () => {
  const { verify, clock } = merchant();
  const { checkout, context } = cart();
  const result = await verify(root(checkout), context, NOW + 3);
  clock.now += DAY;
  expect(result.evidence().time).toBe((NOW + 3) * 1000);
  expect(await verdicts(result.evidence())).toBe('ok: passed passed absent absent absent');
});

test('a step is not passed for what the bundle does not hold', async () => {
  expect(await verdicts(await underOpen('checkout'))).toBe('ok: passed passed passed absent absent');
  expect(await verdicts(await underOpen('payment'))).toBe('ok: absent absent absent partial passed');
  expect(await verdicts(await evidenceOf(ztrvMandate(), TASK))).toBe('ok: absent absent absent absent absent passed');
});

test.each([
  [
    'a budget',
    /Earlier payments are not in the bundle/,
    () => [open('payment', [recurrence('WEEKLY', 2), budget(50)])],
  ],
  [
    'a reference that only the context meets',
    /"openCheckoutHash", which nobody signed/,
    (elsewhere = root(open('checkout'))) => [
      open('payment', [referenceTo(elsewhere)]),
      { openCheckoutHash: hash(elsewhere) },
    ],
  ],
])('%s is partial, and the evidence is not complete', async (_, gap, given) => {
  const [[content, more], order] = [given(), cart()];
  const pair = [root(order.checkout), extend(root(content), order.payment)];
  const report = await verifyEvidence(await evidenceOf(pair, { ...order.context, ...more }), TRUST);
  expect(verdictsOf(report)).toBe('ok: passed passed passed partial passed');
  expect(report.steps[3].reason).toMatch(gap);
});

test("a ZTRV mandate's body and the request's signature are named as missing", async () => {
  const context = () => ({ ...TASK, scope: 'POST /pay' });
  const headers = { 'ztrv-mandate': ztrvMandate({ body_hash: hash('{}') }), 'content-type': 'application/json' };
  const sent = await merchant({ context }).verifier.verify(
    new Request('https://shop.example/pay', { method: 'POST', headers, body: '{}' }),
  );
  expect((await verifyEvidence(sent.evidence(), TRUST)).steps[5]).toMatchObject({
    verdict: 'partial',
    reason: expect.stringContaining(`its hash must be "${hash('{}')}"`),
  });

  const context_hash = hash(canonical({ ...ATTRIBUTES, agent_id: agent.thumbprint }));
  const proven = { ...TASK, agentId: agent.thumbprint, agentAuthenticated: true };
  const report = await verifyEvidence(await evidenceOf(ztrvMandate({ context_hash, ...heldBy(agent) }), proven), TRUST);
  expect(report.steps[5]).toMatchObject({ verdict: 'partial', reason: expect.stringContaining(agent.thumbprint) });
  expect(report.unsigned).toEqual(['agentAuthenticated']);
});

test('what the bundle holds and the options cannot check is not ok', async () => {
  const { bundle } = await paidPair();
  expect(await verdicts(bundle, { receiptKeys: undefined })).toBe('not ok: passed passed unchecked passed unchecked');
  expect(await verdicts(bundle, { checkoutKeys: undefined })).toBe('not ok: unchecked passed passed unchecked passed');
  const away = () => Promise.reject(new Error('away'));
  expect(await verdicts(bundle, { keys: away })).toBe('not ok: unchecked passed passed unchecked passed');
  expect(await reasonOf(bundle, { checkoutKeys: undefined })).toMatch(
    /checkout_mandate was not checked.*"checkoutKeys"/,
  );
});

test("a constraint of one's own is checked by the function that is given, as at the time", async () => {
  const constraints = { 'com.example.until': ({ until }, { now }) => now <= until };
  const bundle = await underOpen('checkout', [{ type: 'com.example.until', until: NOW * 1000 }], { constraints });
  expect(await verdicts(bundle, { constraints })).toMatch(/^ok: passed/);
  expect(await verdicts(bundle)).toMatch(/^not ok: unchecked/);
  expect(await verdicts(bundle, { constraints: { 'com.example.until': () => false } })).toMatch(/^not ok: failed/);
});

test("a verifier's leniency is not taken from the bundle, and can be given again", async () => {
  const decoyed = await underOpen('checkout', [withheld({})], { allowDecoys: true });
  expect(await verdicts(decoyed)).toMatch(/^not ok: unchecked/);
  expect(await verdicts(decoyed, { allowDecoys: true })).toMatch(/^ok/);

  const slow = await evidenceOf(ztrvMandate({ iat: NOW - 200 }), TASK, { window: 300 });
  expect(await reasonOf(slow)).toMatch(/was stale.*"window"/);
  expect(await verdicts(slow, { window: 300 })).toMatch(/^ok/);
});

test('a signed time that is no date fails its step, and is named', async () => {
  const { bundle, receipts } = await paidPair();
  const payment = signJws(shop, {}, { ...payloadOf(receipts.payment), iat: 2 ** 53 });
  expect(await reasonOf(resealed({ ...bundle, receipts: { payment } }))).toMatch(
    /payment_receipt failed.*no date: 9007/,
  );

  const fresh = await evidenceOf(ztrvMandate(), TASK);
  const mandates = { ztrv: ztrvMandate({ iat: -1e15 }) };
  expect(await reasonOf(resealed({ ...fresh, mandates }))).toMatch(/ztrv_mandate failed.*no date: -1000/);
});

test.each([
  ['keys', 'failed passed passed failed passed'],
  ['checkoutKeys', 'failed passed passed unchecked passed'],
  ['receiptKeys', 'passed passed failed passed failed'],
])("another's %s fail the steps that rest on them", async (option, expected) => {
  const { bundle } = await paidPair();
  expect(await verdicts(bundle, { [option]: { ...stranger.jwk, kid: undefined } })).toBe(`not ok: ${expected}`);
});

test('no key is trusted from the bundle', async () => {
  const order = cart({ key: stranger });
  const bundle = await evidenceOf(root(order.checkout), order.context);
  const context = { ...bundle.context, checkoutKeys: stranger.jwk };
  expect(await reasonOf(resealed({ ...bundle, context }))).toMatch(/malformed.*no "checkoutKeys"/);
  expect(await reasonOf(resealed({ ...bundle, keys: stranger.jwk }))).toMatch(/malformed.*no "keys"/);
  const mandates = { checkout: root(cart().checkout, { key: stranger, header: { jwk: stranger.jwk } }) };
  expect(await reasonOf(resealed({ ...bundle, mandates }))).toMatch(/No trusted key/);
});

test.each([
  ['trustSignedCheckout', { trustSignedCheckout: true, checkoutKeys: shop.jwk }, 'checkout', () => ({})],
  [
    'its id and amount',
    { checkoutKeys: shop.jwk },
    'checkout',
    ({ terms, context }) => ({ checkoutId: terms.id, amount: context.amount }),
  ],
  ['a credential provider', { merchantId: 'bank', audience: 'shop', credentialProvider: true }, 'payment', () => ({})],
  ['a processor', { merchantId: 'processor' }, 'payment', ({ context }) => ({ ...context, merchantId: 'shop' })],
])('what was bound by %s verifies', async (_, options, kind, contextOf) => {
  const order = cart();
  const bundle = await evidenceOf(extend(root(open(kind)), order[kind]), contextOf(order), options);
  expect(await verdicts(bundle)).toMatch(/^ok/);
});

test('one signature over both mandates verifies, and each receipt only in its own place', async () => {
  const order = cart();
  const both = root([disclosed(order.checkout), disclosed(order.payment)]);
  const bundle = await evidenceOf([both, both], order.context);
  expect(await verdicts(bundle)).toBe('complete: passed passed passed passed passed');
  const receipts = { checkout: bundle.receipts.payment, payment: bundle.receipts.checkout };
  expect(await verdicts(resealed({ ...bundle, receipts }))).toBe('not ok: passed passed failed passed failed');
});

test('receipts that are signed later are added to the kept bundle', async () => {
  const { verify, verifier, clock } = merchant({ receipts: { key: shop.privateJwk, reference: 'jwt' } });
  const order = cart();
  const result = await verify([root(order.checkout), root(order.payment)], order.context);
  await result.pending();
  const kept = JSON.parse(
    JSON.stringify(result.evidence({ receipts: [await result.receipts.checkout({ orderId: 'o' })] })),
  );
  expect(await verdicts(kept)).toBe('ok: passed passed passed passed absent');

  clock.now += 3 * DAY;
  kept.receipts.payment = await (await verifier.receipts(result.id)).payment(PAID);
  expect(await verdicts(kept)).toBe('complete: passed passed passed passed passed');
});

test('a rejection is genuine evidence, and says that it is one', async () => {
  const order = cart();
  const result = await merchant({ receipts: { key: shop.privateJwk } }).verify(root(order.checkout), order.context);
  await result.release();
  const checkout = await result.receipts.checkout({ error: 'sold_out', description: 'Sold out.' });
  const report = await verifyEvidence(result.evidence({ receipts: { checkout } }), TRUST);
  expect(report).toMatchObject({ ok: true, receipts: { checkout: { status: 'Error' } } });
  expect(report.steps[2].reason).toMatch(/rejected this mandate, with the error "sold_out"/);
});

test('a bundle holds no key, function or secret of the context, and the result no mandate', async () => {
  const order = cart();
  const mandate = root(order.checkout);
  const given = { scope: 'POST /pay?key=SECRET', attributes: { password: 'SECRET', log() {} } };
  const result = await merchant().verify(mandate, { ...order.context, ...given, checkoutKeys: shop.jwk });
  expect(result.evidence().context).toStrictEqual({ ...order.context, merchantId: 'shop', scope: 'POST /pay' });

  const report = await verifyEvidence(result.evidence(), TRUST);
  expect(report.unsigned).toEqual(['scope']);
  const said = JSON.stringify([result, report]);
  expect(mandate.split(/[.~]/).filter((part) => part.length > 60 && said.includes(part))).toEqual([]);
});

test('a bundle has the id and total of a session, whatever the handler then does to it, and no more', async () => {
  const order = cart();
  const session = { ...order.terms, payment: { credential: 'SECRET' } };
  const result = await merchant({ checkoutKeys: shop.jwk }).verify(root(order.checkout), { checkout: session });
  Object.assign(session, { status: 'completed', line_items: [] });
  const { amount } = order.context;
  expect(result.evidence().context).toStrictEqual({ merchantId: 'shop', checkoutId: session.id, amount });
  expect(await verifyEvidence(result.evidence(), TRUST)).toMatchObject({ ok: true, checkout: order.terms });
});

test("a processor's bundle has the audience of its own merchant", async () => {
  const merchants = () => ({ keys: user.jwk, audience: 'https://shop.example' });
  const order = cart();
  const mandate = extend(root(open('checkout')), order.checkout, { claims: { aud: 'https://shop.example' } });
  const options = { merchantId: undefined, keys: undefined, merchants };
  const bundle = await evidenceOf(mandate, { ...order.context, merchantId: 'shop' }, options);
  expect(bundle.context).toMatchObject({ merchantId: 'shop', audience: ['https://shop.example'] });
  expect(await verdicts(bundle)).toBe('ok: passed passed passed absent absent');
});

test('a bundle keeps what a context hash covers, and no other attribute', async () => {
  const [scope, contextAttributes] = ['POST /pay?cart=7', ['scope', 'store']];
  const mandate = ztrvMandate({ context_hash: hash(canonical({ scope, store: { till: 4 } })) });
  const context = { scope, taskId: 'task', attributes: { store: { till: 4 }, password: 'SECRET' } };
  const bundle = await evidenceOf(mandate, context, { contextAttributes });
  expect(bundle.context).toEqual({ merchantId: 'shop', scope, taskId: 'task', attributes: { store: { till: 4 } } });
  expect(await verifyEvidence(bundle, TRUST)).toMatchObject({ ok: true, unsigned: ['merchantId', 'taskId'] });
});

test('mandates that came in a body, with white space around them, are kept as their text', async () => {
  const order = cart();
  const [checkout, payment] = [root(order.checkout), root(order.payment)];
  const { verifier } = merchant({ mandates: 'checkout+payment', context: () => order.context });
  const body = JSON.stringify({
    ap2: { checkout_mandate: ` ${checkout}\n` },
    payment: { instruments: [{ credential: { token: payment } }] },
  });
  const headers = { 'content-type': 'application/json' };
  const result = await verifier.verify(new Request('https://shop.example/pay', { method: 'POST', headers, body }));
  expect(result.evidence().mandates).toEqual({ checkout, payment });
});

test.each([
  [
    'indented, with CRLF and a byte order mark',
    (bundle) => `\ufeff${JSON.stringify(bundle, null, 2).replaceAll('\n', '\r\n')}\r\n`,
  ],
  ['with its members sorted, as a database keeps it', (bundle) => JSON.parse(canonical(bundle))],
  ['as bytes', (bundle) => Buffer.from(JSON.stringify(bundle))],
  ['as UTF-16', (bundle) => Buffer.from(`\ufeff${JSON.stringify(bundle)}`, 'utf16le')],
  ['by PHP', (bundle) => JSON.stringify(bundle).replace('"receipts":{}', '"receipts":[]').replaceAll('/', '\\/')],
])('a bundle that was saved %s verifies', async (_, saved) => {
  expect(await verdicts(saved(await evidenceOf(ztrvMandate(), TASK)))).toMatch(/^ok/);
});

test.each([
  [() => undefined, /is empty/],
  [() => null, /not a bundle/],
  [(bundle) => ({ order: 1, evidence: bundle }), /not a bundle/],
  [(bundle) => JSON.stringify(bundle).slice(0, -9), /not valid JSON/],
  [(bundle) => JSON.stringify(bundle).replace('{', '{"time":1,'), /names a member twice/],
  [(bundle) => ({ ...bundle, version: 2 }), /"version" is not 1/],
  [(bundle) => ({ ...bundle, time: 1n }), /not plain JSON/],
  [(bundle) => ({ ...bundle, time: 1e300 }), /for "time"/],
  [(bundle) => resealed({ ...bundle, mandates: {} }), /holds no mandate/],
  [(bundle) => ({ ...bundle, [bundle.mandates.checkout]: 1 }), /no "\[redacted\]"/],
])('bad bundle %# resolves with its reason, and no step is checked', async (spoil, reason) => {
  const report = await verifyEvidence(spoil((await paidPair()).bundle), TRUST);
  expect([verdictsOf(report), report.reason]).toEqual([
    `not ok:${' unchecked'.repeat(5)}`,
    expect.stringMatching(reason),
  ]);
});

test.each([
  [undefined, /needs options/],
  [{ receiptKeys: shop.jwk }, /"keys".*required/],
  [{ ...TRUST, keys: 'https://127.0.0.1/keys.json' }, /"keys".*offline/],
  [{ ...TRUST, checkoutKeys: new URL('https://127.0.0.1/keys.json') }, /"checkoutKeys".*offline/],
  [{ ...TRUST, receiptKeys: ' https://127.0.0.1/keys.json' }, /"receiptKeys".*offline/],
  [{ ...TRUST, trustedRoots: ['https://127.0.0.1/root.pem'] }, /"trustedRoots".*offline/],
  [{ ...TRUST, receiptKeys: { keys: [] } }, /"receiptKeys".*no signature key/],
  [{ ...TRUST, recieptKeys: shop.jwk }, /"recieptKeys".*no such option/],
  [{ ...TRUST, now: () => 0 }, /"now".*no such option/],
])('bad options %# reject, whatever the bundle', async (options, message) => {
  await expect(verifyEvidence({}, options)).rejects.toThrow(message);
});

test('evidence() names what is not a receipt', async () => {
  const { evidence, receipts } = await merchant().verify(ztrvMandate(), TASK);
  const receipt = signJws(shop, {}, { order_id: 'o' });
  expect(() => evidence({ receipts })).toThrow(/for "checkout", it must be a non-empty string/);
  expect(() => evidence({ receipts: { checkout: Promise.resolve(receipt) } })).toThrow(/resolves to/);
  expect(() => evidence({ checkout: receipt })).toThrow(/no "checkout"/);
  expect(() => evidence({ receipts: [receipt, receipt] })).toThrow(/two receipts of one kind/);
  expect(await reasonOf(evidence({ receipts: [receipt] }))).toMatch(/no checkout mandate for this receipt/);
});
