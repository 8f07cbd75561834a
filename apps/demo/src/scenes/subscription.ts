import { issueAp2Mandate, openMandate, paymentMandate, presentAp2Mandate } from '@ztrv/agent';
import { nextInvoice, send } from '../client.js';
import { MERCHANT_ID, type Merchant } from '../stage.js';
import type { Scene } from './scene.js';

export const subscription: Scene = {
  title: 'A subscription that runs out of budget',
  orders: 3,
  async play({ user, agent, express, koa, hono }, narrator) {
    const limits = openMandate('payment', {
      holder: agent.publicKey,
      constraints: [
        { type: 'payment.agent_recurrence', frequency: 'ON_DEMAND' },
        { type: 'payment.budget', max: 35, currency: 'USD' },
      ],
      expiresAt: new Date(Date.now() + 3_600_000),
    });
    const open = await issueAp2Mandate(limits, { key: user.privateKey });
    async function pay(merchant: Merchant) {
      const invoice = await nextInvoice(merchant);
      const closed = paymentMandate({
        checkoutJwt: invoice.ap2.checkout_jwt,
        payee: { id: MERCHANT_ID, name: 'Coffee shop' },
        amount: { amount: 1_000, currency: 'USD' },
        instrument: { id: 'card-1', type: 'card' },
      });
      const chain = await presentAp2Mandate(open, closed, { key: agent.privateKey, audience: MERCHANT_ID });
      return send(merchant, `/subscription/invoices/${invoice.id}/pay`, { headers: { 'ZTRV-Mandate': chain } });
    }

    narrator.note('The user allows recurring payments of $35.00 in all. A delivery costs $10.00.');
    narrator.expect('The first delivery', await pay(express), 'accepted');
    narrator.expect('The second', await pay(koa), 'accepted');
    narrator.expect('The third', await pay(hono), 'accepted');
    narrator.expect('The fourth, with $5.00 left', await pay(express), 'constraint_violated');
  },
};
