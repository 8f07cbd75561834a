import { expect, test } from '@jest/globals';
import { canonical, hash } from '../../../tests/support/signing/jws.js';
import { ATTRIBUTES, cart, merchant, root, TASK, ztrvMandate } from '../../../tests/support/signing/mandates.js';

test.each([
  ['task', 'it must be an object'],
  [{ checkoutHsah: 'x' }, 'there is no field "checkoutHsah"'],
  [{ merchantId: '' }, '"merchantId" must be a non-empty string'],
  [{ audience: ['shop', 7] }, '"audience" must be a string, or a list of strings'],
  [{ checkoutKeys: '' }, '"checkoutKeys" must be public keys'],
  [{ checkoutKeys: { kty: 'EC' } }, 'its "checkoutKeys" cannot be used'],
  [{ checkoutId: 7 }, '"checkoutId" must be a string'],
  [{ agentAuthenticated: 'false' }, '"agentAuthenticated" must be true or false'],
  [{ processorEnforcesRecurrence: 'false' }, '"processorEnforcesRecurrence" must be true or false'],
  [{ amount: 10 }, '"amount" must be { amount, currency }, in whole minor units'],
  [{ attributes: [] }, '"attributes" must be an object'],
])('the context %j is refused for its fault', async (context, fault) => {
  const refusal = await merchant().verify(root(cart().checkout), context);
  expect(refusal).toMatchObject({ code: 'verifier_error', message: expect.stringContaining(fault) });
});

test('null stands for nothing, as the context and as a field', async () => {
  const { payment, context } = cart();
  expect(await merchant({ credentialProvider: true }).decide(root(payment), null)).toBe('ok');
  expect(await merchant().decide(root(payment), { ...context, taskId: null, nonce: undefined })).toBe('ok');
});

test("an amount's currency may be in lower case", async () => {
  const { payment, context } = cart();
  expect(await merchant().decide(root(payment), { ...context, amount: { amount: 1000, currency: 'usd' } })).toBe('ok');
});

test("the application's proof is of the agent that it names", async () => {
  const { decide } = merchant({ agentAuth: 'required' });
  expect(await decide(ztrvMandate(), { ...TASK, agentAuthenticated: true })).toBe('ok');
  expect(await decide(ztrvMandate(), { ...TASK, agentId: undefined, agentAuthenticated: true })).toBe(
    'signature_missing',
  );
});

test("a ZTRV mandate has no checkout to hold to the context's hash, but for its own context_hash", async () => {
  const attributes = { ...ATTRIBUTES, checkout_hash: 'h' };
  const { decide } = merchant({ contextAttributes: Object.keys(attributes) });
  const mandate = ztrvMandate({ context_hash: hash(canonical(attributes)) });
  expect(await decide(mandate, { ...TASK, checkoutHash: 'other' })).toBe('mandate_scope_mismatch');
  expect(await decide(mandate, { ...TASK, checkoutHash: 'h' })).toBe('ok');
});
