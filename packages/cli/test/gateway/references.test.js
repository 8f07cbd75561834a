import { expect, test } from '@jest/globals';
import { payment } from '../../../../tests/adapters/behaviour/buyer.js';
import { MERCHANT, user } from '../../../../tests/agents/parties.js';
import { buyerOfOnePurchase } from '../../../../tests/paying/sample/buyer.js';
import { eventually } from '../../../../tests/support/eventually.js';
import { unresolvedOf } from '../../../../tests/support/unresolved.js';
import { gateways } from './in-process.js';

const start = gateways();
const answering = (status, reference) => (response) =>
  response.writeHead(status, { ...(reference !== undefined && { 'ZTRV-Reference': reference }) }).end('{}');

test.each([
  ['paid', 200],
  ['declined', 402],
])("a backend's 202 with a ZTRV-Reference is reconciled as %s", async (kind, status) => {
  let isKnown = false;
  const reconcile = ({ reference }) => (isKnown ? { [kind]: { reference } } : undefined);
  const options = { merchantId: MERCHANT, keys: user.publicKey, reconcile };
  const gateway = await start(answering(202, 'pi_1'), { options });
  const { buyAt } = buyerOfOnePurchase();
  for (const { outcome, response } of [await buyAt(gateway), await buyAt(gateway)]) {
    expect([outcome, response.status, response.headers.has('ztrv-reference')]).toEqual(['unknown', 202, false]);
  }

  isKnown = true;
  await gateway.verifier.reconcile({ reference: 'pi_1' });
  await eventually(async () => expect(await unresolvedOf(gateway.verifier)).toEqual([]), 5000);
  const outcome = kind === 'paid' ? 'paid' : 'refused';
  expect(await buyAt(gateway)).toMatchObject({ outcome, status, json: { reference: 'pi_1' } });
  expect([gateway.seen.length, gateway.errors]).toEqual([1, []]);
});

test.each([302, 400, 404, 409, 429, 500])('a %i is in doubt, under its reference', async (status) => {
  const gateway = await start(answering(status, 'pi_1'));
  expect(await gateway.send(await payment())).toMatchObject({ status, headers: { 'ztrv-outcome': 'pending' } });
  expect(await unresolvedOf(gateway.verifier)).toMatchObject([{ reference: 'pi_1', outcome: 'unknown' }]);
});

test('without a reference it waits for an operator, whatever the reconciler would say', async () => {
  const gateway = await start(answering(202), { options: { reconcile: () => ({ declined: {} }) } });
  await gateway.send(await payment());
  expect(await gateway.verifier.reconcile()).toEqual({ completed: 0, released: 0, unresolved: 1 });
});

test.each([
  ['empty', ''],
  ['too long', 'x'.repeat(257)],
  ['sent twice', ['pi_1', 'pi_2']],
])('a reference that is %s is reported, and the answer still goes out', async (_, reference) => {
  const gateway = await start(answering(202, reference));
  expect((await gateway.send(await payment())).status).toBe(202);
  expect(gateway.errors).toEqual([expect.stringContaining('ZTRV-Reference may not have been saved.')]);
  expect((await unresolvedOf(gateway.verifier)).map(({ reference }) => reference)).toEqual([undefined]);
});

test('a client cannot give one', async () => {
  const gateway = await start(answering(202));
  const call = await payment();
  await gateway.send({ ...call, headers: { ...call.headers, 'ztrv-reference': 'pi_1' } });
  expect((await unresolvedOf(gateway.verifier)).map(({ reference }) => reference)).toEqual([undefined]);
});
