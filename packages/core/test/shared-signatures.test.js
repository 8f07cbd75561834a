import { expect, test } from '@jest/globals';
import { memoryStore } from '@ztrv/core';
import {
  budget,
  cart,
  merchant,
  NOW,
  open,
  purchase,
  recurrence,
  root,
} from '../../../tests/support/signing/mandates.js';

const REPLAYED = 'mandate_replayed';

/** One signature over all of the mandates, presented with one of them at a time. */
function signedTogether(...contents) {
  const [jwt, ...disclosures] = root(contents).split('~');
  return contents.map((_, at) => `${jwt}~${disclosures[at]}~`);
}

test('two open mandates under one signature each buy once', async () => {
  const { decide } = merchant();
  const [one, other] = signedTogether(open('checkout'), open('checkout'));
  const decisions = [];
  for (const chain of [one, other, one, other]) decisions.push(await decide(...purchase(chain, 'checkout')));
  expect(decisions).toEqual(['ok', 'ok', REPLAYED, REPLAYED]);
});

test('two budgets under one signature are counted apart', async () => {
  const { decide } = merchant();
  const chains = signedTogether(...[10, 20].map((max) => open('payment', [recurrence('ON_DEMAND'), budget(max)])));
  const decisions = [];
  for (const at of [1, 0, 0, 1, 1]) decisions.push(await decide(...purchase(chains[at], 'payment')));
  expect(decisions).toEqual(['ok', 'ok', 'constraint_violated', 'ok', 'constraint_violated']);
});

test('two closed mandates under one signature are each spent once', async () => {
  const { verify, decide } = merchant();
  const orders = [cart(), cart()];
  const mandates = signedTogether(...orders.map(({ checkout }) => checkout));
  for (const at of [0, 1]) await (await verify(mandates[at], orders[at].context)).release();
  for (const at of [0, 1]) expect(await decide(mandates[at], orders[at].context)).toBe(REPLAYED);
});

test('the record that an earlier release wrote for the signature goes on standing for all of them', async () => {
  const [one, other] = signedTogether(open('checkout'), open('checkout'));
  let shared;
  function transact({ decide }) {
    shared = decide({ values: new Map() }).find(({ value }) => value.includes('"split"'));
    return { status: 'done' };
  }
  await merchant({ store: { transact } }).decide(...purchase(one, 'checkout'));

  const store = memoryStore();
  const spent = { ...shared, value: '1467546178959231105' };
  await store.transact({ keys: [shared.key], now: NOW * 1000, decide: () => [spent] });
  for (const chain of [one, other])
    expect(await merchant({ store }).decide(...purchase(chain, 'checkout'))).toBe(REPLAYED);
});
