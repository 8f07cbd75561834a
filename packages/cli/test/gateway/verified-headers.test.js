import { expect, jest, test } from '@jest/globals';
import { verifyEvidence } from '@ztrv/core';
import {
  approvePayment,
  cart,
  completion,
  MERCHANT_ID,
  merchantKey,
  payment,
  stranger,
  user,
} from '../../../../tests/adapters/behaviour/buyer.js';
import { withHeaders } from '../../../../tests/adapters/behaviour/client.js';
import { fromBase64, gateways } from './in-process.js';

const start = gateways();

const FORGED = Object.fromEntries(
  ['ZTRV-Verified-Id', 'ztrv_verified_kind', 'ZTRV.Verified.Mandate', 'Ztrv-Verified_Checkout', 'ZTRV-Verified'].map(
    (name) => [name, 'forged'],
  ),
);

function verifiedIn({ headers }) {
  const found = Object.entries(headers).filter(([name]) => /^ztrv.verified/.test(name));
  return Object.fromEntries(found.map(([name, value]) => [name.replace('ztrv-verified-', ''), value]));
}

test("the backend gets the result, and nothing of the client's in its place", async () => {
  const gateway = await start();
  const call = await payment({ claims: { note: 'gift' } });
  await gateway.send(withHeaders(call, { ...FORGED, connection: 'close, ZTRV-Verified-Id' }));
  const { context, mandate, ...plain } = verifiedIn(gateway.seen[0]);
  expect(plain).toEqual({
    id: expect.any(String),
    kind: 'ztrv',
    'agent-id': 'agent-1',
    'agent-authenticated': 'false',
  });
  expect(await gateway.verifier.inspect(plain.id)).toMatchObject({ state: 'spent' });
  expect(fromBase64(context)).toMatchObject({ merchantId: MERCHANT_ID, scope: 'POST /pay', taskId: 'task-1' });
  expect(fromBase64(mandate)).toMatchObject({ note: 'gift' });
});

test('a request that is not guarded has none, in any spelling', async () => {
  const gateway = await start(undefined, { exempt: ['/hook'], options: { skip: ({ url }) => url === '/skipped' } });
  for (const call of [{ method: 'GET' }, { path: '/hook' }, { path: '/skipped' }]) {
    await gateway.send({ ...call, headers: FORGED });
  }
  expect(gateway.seen.map(verifiedIn)).toEqual([{}, {}, {}]);
});

test('text from a request stays text', async () => {
  const agentId = 'Zoë\r\nX-Admin: 1, 100% 支';
  const note = `${agentId}\0\ud800`;
  const gateway = await start(undefined, { options: { context: () => ({ agentId }) } });
  await gateway.send(withHeaders(await payment({ context: { agentId }, claims: { note } }), { 'ztrv-agent-id': 'x' }));
  const verified = verifiedIn(gateway.seen[0]);
  expect(Object.values(verified).join('')).toMatch(/^[!-~]+$/);
  expect([decodeURIComponent(verified['agent-id']), fromBase64(verified.mandate).note]).toEqual([agentId, note]);
});

test('a value that does not fit is left out whole, and named', async () => {
  const gateway = await start();
  await gateway.send(await payment({ claims: { note: 'x'.repeat(5000) } }));
  const { omitted, mandate, context } = verifiedIn(gateway.seen[0]);
  expect([omitted, mandate, fromBase64(context).taskId]).toEqual(['mandate', undefined, 'task-1']);
});

test('a checkout and its payment both reach the backend', async () => {
  const checkout = await cart();
  const context = () => ({ ...checkout.context, checkoutKeys: merchantKey.publicKey });
  const gateway = await start(undefined, { options: { mandates: 'checkout+payment', context } });
  const instruments = [{ credential: { token: await approvePayment(checkout) } }];
  await gateway.send(await completion(checkout, { json: { payment: { instruments } } }));
  const verified = verifiedIn(gateway.seen[0]);
  expect(fromBase64(verified.checkout).id).toBe(checkout.id);
  expect(fromBase64(verified['mandate-payment']).payment_amount).toEqual(checkout.amount);
  expect(fromBase64(verified.context)).not.toHaveProperty('checkoutKeys');
});

test('in report-only mode, a refused request goes on whole and unverified', async () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const gateway = await start(undefined, { options: { dangerouslyReportOnly: true, limits: { bodyBytes: 1000 } } });
  warn.mockRestore();
  const good = await payment({ json: {} });
  const large = { ...(await payment()), body: ['x'.repeat(100_000)] };
  for (const call of [good, good, await payment({ signer: stranger, json: {} }), large]) {
    expect((await gateway.send(withHeaders(call, FORGED))).status).toBe(200);
  }
  expect(gateway.seen.map(verifiedIn)).toEqual([expect.objectContaining({ kind: 'ztrv' }), {}, {}, {}]);
  expect(gateway.seen.map(({ body }) => body.length)).toEqual([2, 2, 2, 100_000]);
});

test('with --evidence, the backend gets a bundle that verifies, or is told that it did not fit', async () => {
  const [roomy, tight] = [
    await start(undefined, { evidence: true }),
    await start(undefined, { evidence: true, verifiedBytes: 900 }),
  ];
  for (const gateway of [roomy, tight]) await gateway.send(await payment());
  const bundle = fromBase64(verifiedIn(roomy.seen[0]).evidence);
  expect(await verifyEvidence(bundle, { keys: user.publicKey })).toMatchObject({ ok: true });
  expect(verifiedIn(tight.seen[0]).omitted).toBe('evidence');
});
