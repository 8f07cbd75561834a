import { expect, jest, test } from '@jest/globals';
import { cart, completion, payment, stranger } from './buyer.js';
import { said } from './merchant.js';

export function takesOptions(startMerchant) {
  test('"methods" names what is guarded, and GET brings HEAD along', async () => {
    const merchant = await startMerchant({ methods: ['get', 'POST'] });
    const statusOf = async (method) => (await merchant.send({ method })).status;
    expect(await Promise.all(['GET', 'HEAD', 'POST', 'PUT'].map(statusOf))).toEqual([401, 401, 401, 201]);
    expect((await merchant.send(await payment({ method: 'GET', key: 'k' }))).outcome).toBe('201');
  });

  test('"refusal" reshapes a refusal, and cannot let the request through', async () => {
    const refusal = ({ code }) => {
      if (code === 'mandate_required') return { status: 402, headers: { 'x-pay': 'here' }, body: { error: 'pay' } };
      if (code === 'mandate_invalid_signature') throw new Error('A slip in the hook.');
    };
    const merchant = await startMerchant({ refusal });
    expect(await merchant.send({})).toMatchObject({
      status: 402,
      headers: { 'x-pay': 'here' },
      json: { error: 'pay' },
    });
    expect((await merchant.send(await payment({ signer: stranger }))).outcome).toBe('401 mandate_invalid_signature');
    expect((await merchant.send(await completion(await cart()))).outcome).toBe('403 mandate_unbound');
    expect(merchant.errors).toHaveLength(1);
    expect(merchant.runs).toEqual([]);
  });

  test('a "context" that throws refuses, spends nothing, and its error stays with the operator', async () => {
    const checkout = await cart();
    const context = jest.fn(() => checkout.context);
    context.mockImplementationOnce((_, { body }) => Promise.reject(new Error(`No session: ${JSON.stringify(body)}`)));
    const merchant = await startMerchant({ context });
    const call = await completion(checkout);
    const { outcome, text } = await merchant.send(call);
    expect([outcome, text.includes('No session')]).toEqual(['500 verifier_error', false]);
    expect(merchant.errors[0].message).toContain('No session');
    expect((await merchant.send(call)).outcome).toBe('201');
  });

  test('report-only mode warns, runs everything, and gives a result only for what passed', async () => {
    const merchant = await startMerchant({ dangerouslyReportOnly: true, limits: { bodyBytes: 1000 } });
    expect(said).toContainEqual(expect.stringContaining('dangerouslyReportOnly'));

    const call = await payment({ json: {} });
    const large = await payment({ json: { note: 'x'.repeat(200_000) } });
    const chunked = { ...large, headers: { ...large.headers, 'transfer-encoding': 'chunked' } };
    const calls = [call, call, await payment({ signer: stranger }), large, chunked];
    for (const each of calls) expect((await merchant.send(each)).outcome).toBe('201');
    expect(merchant.runs.map(({ ztrv }) => ztrv?.kind)).toEqual(['ztrv', undefined, undefined, undefined, undefined]);
    expect(merchant.runs.slice(3).map(({ json }) => json.note.length)).toEqual([200_000, 200_000]);
    expect(merchant.events[1]).toMatchObject({ ok: false, code: 'mandate_replayed', reportOnly: true });
  });
}
