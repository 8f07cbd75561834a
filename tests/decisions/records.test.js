import { expect, test } from '@jest/globals';
import {
  cart,
  merchant,
  open,
  purchase,
  root,
  stranger,
  TASK,
  user,
  ztrvMandate,
} from '../support/signing/mandates.js';
import { describeEachStore } from '../support/stores.js';

describeEachStore('what a request spends', (openStore) => {
  const node = (options) => merchant({ store: openStore(), ...options });

  test('a nonce is spent for its signing key, under any kid', async () => {
    const { decide } = node({ keys: [user.jwk, { ...user.jwk, kid: 'alias' }, stranger.jwk] });
    expect(await decide(ztrvMandate({ nonce: 'n' }), TASK)).toBe('ok');
    expect(await decide(ztrvMandate({ nonce: 'n' }, { header: { kid: 'alias' } }), TASK)).toBe('mandate_replayed');
    expect(await decide(ztrvMandate({ nonce: 'n' }, { key: stranger }), TASK)).toBe('ok');
  });

  test.each(['checkout', 'payment'])('a %s is one purchase, however often its checkout is signed', async (kind) => {
    const { decide } = node();
    const buy = (id, order = cart({ id })) => decide(root(order[kind]), { ...order.context, checkoutId: id });
    expect([await buy('one'), await buy('one'), await buy('two')]).toEqual(['ok', 'mandate_replayed', 'ok']);
  });

  test('a checkout without an id is named by its signed terms', async () => {
    const { decide } = node();
    const buy = (amount, order = cart({ id: undefined, amount })) => decide(root(order.checkout), order.context);
    expect([await buy(1), await buy(1), await buy(2)]).toEqual(['ok', 'mandate_replayed', 'ok']);
  });

  test('an open mandate buys once, and a refusal takes no record', async () => {
    const { decide } = node();
    const [first, second] = [root(open('checkout')), root(open('checkout'))];
    expect(await decide(...purchase(first, 'checkout', { id: 'one' }))).toBe('ok');
    expect(await decide(...purchase(first, 'checkout', { id: 'two' }))).toBe('mandate_replayed');
    expect(await decide(...purchase(second, 'checkout', { id: 'one' }))).toBe('mandate_replayed');
    expect(await decide(...purchase(second, 'checkout', { id: 'two' }))).toBe('ok');
  });

  test('once holds per namespace', async () => {
    const given = purchase(root(open('payment')), 'payment');
    const decisions = [];
    for (const namespace of ['shop', 'processor', 'shop']) decisions.push(await node({ namespace }).decide(...given));
    expect(decisions).toEqual(['ok', 'ok', 'mandate_replayed']);
  });

  test('release frees the purchase and the open mandate, and the mandate only for reuse', async () => {
    const { verify, decide } = node();
    const chain = root(open('checkout'));
    const [declined, challenged] = [0, 1].map(() => purchase(chain, 'checkout', { id: 'one' }));
    const first = await verify(...declined);
    expect(await first.release()).toBe(true);
    expect(await decide(...declined)).toBe('mandate_replayed');

    const second = await verify(...challenged);
    expect(await second.release({ reuse: true })).toBe(true);
    const third = await verify(...challenged);
    expect(new Set([first.id, second.id, third.id].filter(Boolean)).size).toBe(3);

    await first.release();
    expect(await decide(...purchase(chain, 'checkout'))).toBe('mandate_replayed');
  });
});
