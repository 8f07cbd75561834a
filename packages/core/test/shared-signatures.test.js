import { describe, expect, test } from '@jest/globals';
import { memoryStore } from '@ztrv/core';
import {
  budget,
  cart,
  DAY,
  merchant,
  NOW,
  open,
  purchase,
  recurrence,
  root,
} from '../../../tests/support/signing/mandates.js';

const REPLAYED = 'mandate_replayed';
const REVOKED = 'mandate_revoked';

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

/** The one record that an earlier release keeps for the signature over `chain`. */
async function signatureRecord(chain, store) {
  let key;
  function transact({ decide }) {
    key = decide({ values: new Map() }).find(({ value }) => value.includes('"split"')).key;
    return { status: 'done' };
  }
  await merchant({ store: { transact } }).decide(...purchase(chain, 'checkout'));

  const apply = (decide, now = NOW) => store.transact({ keys: [key], now: now * 1000, decide });
  return {
    spend: () => apply(() => [{ key, value: '1467546178959231105', keepMs: Number.POSITIVE_INFINITY }]),
    async valueAt(second) {
      let value;
      await apply(({ values }) => {
        value = values.get(key);
        return [];
      }, second);
      return value;
    },
  };
}

test('the record that an earlier release wrote for the signature goes on standing for all of them', async () => {
  const [one, other] = signedTogether(open('checkout'), open('checkout'));
  const store = memoryStore();
  await (await signatureRecord(one, store)).spend();
  for (const chain of [one, other])
    expect(await merchant({ store }).decide(...purchase(chain, 'checkout'))).toBe(REPLAYED);
});

describe.each([
  ['its text', async (chain) => chain],
  ['its reference', async (chain) => (await merchant().verify(...purchase(chain, 'checkout'))).chain[0].reference],
])('revoking one of them by %s reaches the record that an earlier release reads', (_, handleOf) => {
  async function afterRevoking(prepare) {
    const [one, other] = signedTogether(open('checkout'), open('checkout'));
    const store = memoryStore();
    const record = await signatureRecord(one, store);
    await prepare?.(record);
    const { verifier, decide } = merchant({ store });
    await verifier.revoke(await handleOf(one));
    const value = await record.valueAt(NOW + 900 * DAY);
    return [value, await decide(...purchase(one, 'checkout')), await decide(...purchase(other, 'checkout'))];
  }

  test('before any use, and spares the others', async () => {
    expect(await afterRevoking()).toEqual(['{"v":1,"type":"split"}', REVOKED, 'ok']);
  });

  test('where that stands for all of them', async () => {
    expect(await afterRevoking((record) => record.spend())).toEqual(['{"v":1,"type":"revoked"}', REVOKED, REVOKED]);
  });
});
