import { expect, test } from '@jest/globals';
import { verifyEvidence } from '@ztrv/core';
import fc from 'fast-check';
import { evidenceOf, paidPair, resealed, TRUST, verdictsOf } from '../../../tests/support/signing/evidence.js';
import { payloadOf, signJws } from '../../../tests/support/signing/jws.js';
import { cart, NOW, root, shop, TASK, ztrvMandate } from '../../../tests/support/signing/mandates.js';

const ALPHABET = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_.~'];
const isOk = async (bundle) => (await verifyEvidence(bundle, TRUST)).ok;

const { bundle } = await paidPair({ ...TASK, nonce: 'n', audience: ['shop'], agentAuthenticated: true });
const other = (await paidPair()).bundle;
/** The same payment, kept before its receipts were signed. No checksum covers them. */
const settledLater = { ...resealed({ ...bundle, receipts: {} }), receipts: bundle.receipts };

/** Each way to change, remove or add one member, at any depth, with the member's path. */
function* changesTo(value, path = '') {
  if (typeof value === 'string') yield* [`${value}x`, value.slice(1), ''].map((changed) => [path, changed]);
  if (typeof value === 'number') yield* [value + 1, value - 1, String(value)].map((changed) => [path, changed]);
  if (typeof value === 'boolean') yield [path, !value];
  yield [path, null];
  if (typeof value !== 'object') return;

  const build = (entries) => (Array.isArray(value) ? entries.map(([, each]) => each) : Object.fromEntries(entries));
  const entries = Object.entries(value);
  yield [`${path}.extra`, build([...entries, ['extra', 'x']])];
  for (const [at, [name, member]] of entries.entries()) {
    yield [`${path}.${name}`, build(entries.toSpliced(at, 1))];
    for (const [inner, changed] of changesTo(member, `${path}.${name}`))
      yield [inner, build(entries.with(at, [name, changed]))];
  }
}

/** The paths at which a change passes. */
async function unnoticed(original, prepare = (changed) => changed) {
  expect(await isOk(original)).toBe(true);
  const paths = new Set();
  for (const [path, changed] of changesTo(original)) if (changed && (await isOk(prepare(changed)))) paths.add(path);
  return [...paths].sort();
}

/** One character is replaced, added or removed. */
const edits = fc.record({ at: fc.noBias(fc.nat()), removed: fc.nat(1), added: fc.constantFrom('', ...ALPHABET) });
function edited(text, { at, removed, added }) {
  const changed = text.slice(0, at % text.length) + added + text.slice((at % text.length) + removed);
  fc.pre(changed !== text);
  return changed;
}
const forAll = (numRuns, ...given) => fc.assert(fc.asyncProperty(...given), { seed: 15, numRuns });

test('each change to one member of a bundle is caught', async () => {
  expect([...changesTo(bundle)].length).toBeGreaterThan(100);
  expect(await unnoticed(bundle)).toEqual([]);
  expect(await unnoticed(await evidenceOf(ztrvMandate(), TASK))).toEqual([]);
});

test('each change to one character of a saved bundle is caught', () =>
  forAll(300, edits, async (edit) => !(await isOk(edited(JSON.stringify(bundle), edit)))));

test.each(['checkout', 'payment'])('each change to a %s receipt that was added later is caught', async (kind) => {
  const receipt = bundle.receipts[kind];
  const passes = (text) => isOk({ ...settledLater, receipts: { [kind]: text } });
  expect(await passes(receipt)).toBe(true);
  await forAll(100, edits, async (edit) => !(await passes(edited(receipt, edit))));

  const lastCharacters = await Promise.all(ALPHABET.map((last) => passes(receipt.slice(0, -1) + last)));
  expect(ALPHABET.filter((_, at) => lastCharacters[at])).toEqual([receipt.at(-1)]);
  expect(await passes(other.receipts[kind])).toBe(false);
  expect(await passes(signJws(shop, {}, { ...payloadOf(receipt), iat: NOW - 60 }))).toBe(false);
});

test('with a new checksum, a change to a mandate is still caught', () =>
  forAll(200, fc.constantFrom('checkout', 'payment'), edits, async (kind, edit) => {
    const mandates = { ...bundle.mandates, [kind]: edited(bundle.mandates[kind], edit) };
    return !(await isOk(resealed({ ...bundle, mandates })));
  }));

test('with a new checksum, a value of the context can change only where the report calls it unsigned', async () => {
  const changeable = new Set();
  for (const [path, context] of changesTo(bundle.context)) {
    const field = path.split('.')[1];
    if (context && field in context && (await isOk(resealed({ ...bundle, context })))) changeable.add(field);
  }
  expect([...changeable].sort()).toEqual(['agentAuthenticated', 'agentId', 'audience', 'scope', 'taskId']);
  expect((await verifyEvidence(bundle, TRUST)).unsigned).toEqual([...changeable].sort());

  // Without its list of attributes, a bundle is read with the usual one, which is right for this mandate.
  const hashed = await evidenceOf(ztrvMandate(), TASK);
  expect(await unnoticed(hashed, resealed)).toEqual([
    '.checksum',
    '.context.agentAuthenticated',
    '.contextAttributes',
    '.time',
  ]);
});

test('with a new checksum, the time stays between the signatures of the mandates and of the receipts', async () => {
  const at = (seconds, kept) => isOk(resealed({ ...kept, time: (NOW + seconds) * 1000 }));
  expect(await Promise.all([-6, -5, 6, 7].map((seconds) => at(seconds, bundle)))).toEqual([false, true, true, false]);
  const bare = { ...bundle, receipts: {} };
  expect(await Promise.all([65, 66].map((seconds) => at(seconds, bare)))).toEqual([true, false]);
});

test("parts of two genuine payments do not make a third, whatever the bundle's context says", async () => {
  const reportOn = (mandates) =>
    verifyEvidence(resealed({ ...bundle, receipts: {}, context: { merchantId: 'shop' }, mandates }), TRUST);
  const mixed = await reportOn({ checkout: bundle.mandates.checkout, payment: other.mandates.payment });
  expect([verdictsOf(mixed), mixed.reason]).toEqual([
    'not ok: passed passed absent failed absent',
    expect.stringMatching(/different checkouts/),
  ]);
  expect((await reportOn({ checkout: bundle.mandates.payment })).reason).toMatch(/in the place of a checkout mandate/);

  const misnamed = await reportOn({ checkout: root({ ...cart().checkout, checkout_jwt: cart().jwt }) });
  expect(verdictsOf(misnamed)).toBe('not ok: failed failed absent absent absent');
});
