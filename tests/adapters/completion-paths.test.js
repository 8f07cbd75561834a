import { expect, test } from '@jest/globals';
import { cart, completion, merchantKey } from './behaviour/buyer.js';
import { merchantsOn } from './behaviour/merchant.js';
import { FRAMEWORKS } from './frameworks.js';

const startMerchant = merchantsOn(FRAMEWORKS[1]);

test.each([
  '/checkout-sessions/ID/complete',
  '/shop/checkout-sessions/ID/complete/?next=/checkout-sessions/chk_1/complete',
  '/Checkout-Sessions/ID/COMPLETE',
  '/checkout%2Dsessions/ID/%63omplete',
  '/shop//checkout-sessions//ID//complete//',
  '/checkout-sessions;v=1/ID/complete;v=1',
  '/checkout-sessions/ID/complete.json',
  '/checkout-sessions/ID/complete#top',
  '/checkout-sessions/chk_1/../ID/x/%2E%2E/complete',
  '/checkout-sessions\\ID\\complete',
])('a trusted checkout pays only at its own path, in any spelling: %s', async (path) => {
  const { send } = await startMerchant({ checkoutKeys: merchantKey.publicKey, trustSignedCheckout: true });
  const call = await completion(await cart({ id: 'chk_1' }));
  const outcomeAt = async (id) => (await send({ ...call, path: path.replace('ID', id) })).outcome;
  expect(await outcomeAt('chk_2')).toBe('403 mandate_scope_mismatch');
  expect(await outcomeAt('chk%5F1')).toBe('201');
});
