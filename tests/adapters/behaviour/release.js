import { expect, test } from '@jest/globals';
import { cart, completion } from './buyer.js';
import { withHeaders } from './client.js';
import { answerJson } from './merchant.js';

const OUTCOMES = {
  good: answerJson({ status: 'completed' }),
  declined: answerJson({ status: 'declined' }, { release: { reuse: false } }),
  challenged: answerJson({ status: 'requires_escalation' }, { release: { reuse: true } }),
  pending: answerJson({ status: 'pending' }),
};

export function releases(startMerchant) {
  async function startShop() {
    const checkout = await cart();
    const handler = ({ json }) => OUTCOMES[json.card];
    const shop = await startMerchant({ context: () => checkout.context }, { handler });
    return {
      ...shop,
      approval: (card, key) => completion(checkout, { key, json: { card } }),
      statusOf: (call) => shop.send(call).then(({ json }) => json.code ?? json.status),
    };
  }
  const withCard = (call, card, key) =>
    withHeaders({ ...call, json: { ...call.json, card } }, { 'idempotency-key': key });

  test('after a decline, another card pays under a new approval and a new id', async () => {
    const { approval, statusOf, runs } = await startShop();
    const declined = await approval('declined', 'k1');
    expect(await statusOf(declined)).toBe('declined');
    expect(await statusOf(withCard(declined, 'good', 'k2'))).toBe('mandate_replayed');
    expect(await statusOf(await approval('good', 'k2'))).toBe('completed');
    expect(await statusOf(await approval('good', 'k3'))).toBe('mandate_replayed');
    expect(await statusOf(declined)).toBe('declined');
    expect(new Set(runs.map(({ ztrv }) => ztrv.id)).size).toBe(2);
    expect(runs).toHaveLength(2);
  });

  test('after a 3-D Secure challenge, the same mandate pays once', async () => {
    const { approval, statusOf, runs } = await startShop();
    const challenged = await approval('challenged', 'k1');
    expect(await statusOf(challenged)).toBe('requires_escalation');
    expect(await statusOf(challenged)).toBe('requires_escalation');
    expect(await statusOf(withCard(challenged, 'good', 'k2'))).toBe('completed');
    expect(await statusOf(withCard(challenged, 'good', 'k3'))).toBe('mandate_replayed');
    expect(runs).toHaveLength(2);
  });

  test.each([false, true])(
    'a webhook releases by id, and its repeat frees no later attempt (reuse: %s)',
    async (reuse) => {
      const { approval, statusOf, runs, verifier } = await startShop();
      const pending = await approval('pending');
      expect(await statusOf(pending)).toBe('pending');
      const next = reuse ? withCard(pending, 'good') : await approval('good');
      expect(await statusOf(next)).toBe('mandate_replayed');

      expect(await verifier.release(runs[0].ztrv.id, { reuse })).toBe(true);
      expect(await statusOf(next)).toBe('completed');
      await verifier.release(runs[0].ztrv.id, { reuse });
      expect(await statusOf(await approval('good'))).toBe('mandate_replayed');
    },
  );
}
