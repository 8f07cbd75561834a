import { randomUUID } from 'node:crypto';
import {
  checkoutMandate,
  generateKey,
  issueAp2Mandate,
  type KeyPair,
  openMandate,
  paymentMandate,
  presentAp2Mandate,
} from '@ztrv/agent';
import { type Context, signCheckout } from '@ztrv/core';
import { flat, times, user } from './issuer.js';
import { PRICE, SHOP } from './shop.js';

export const checkoutKey = await generateKey({ kid: 'checkouts-1' });

const HOUR_MS = 3_600_000;

export interface Chain {
  mandate: string;
  checkoutId: string;
  checkoutHash: string;
}

export async function newCheckout(lines = 1): Promise<{ id: string; jwt: string; hash: string }> {
  const checkout = {
    id: randomUUID(),
    merchant: { id: SHOP },
    currency: PRICE.currency,
    line_items: times(lines, (line) => ({ id: `line-${line}`, item: { id: `sku-${line}` }, quantity: 1 })),
    totals: [{ type: 'total', amount: PRICE.amount }],
  };
  return { id: checkout.id, ...(await signCheckout(checkout, checkoutKey.privateKey)) };
}

/** Two AP2 links: the user's open mandate, which names the merchant and every line, and the agent's closed one. */
export async function newChain(agent: KeyPair, lines = 1): Promise<Chain> {
  const checkout = await newCheckout(lines);
  const items = times(lines, (line) => ({
    id: `want-${line}`,
    acceptable_items: [{ id: `sku-${line}` }],
    quantity: 1,
  }));
  const constraints = [
    { type: 'checkout.allowed_merchants', allowed: [{ id: SHOP }] },
    { type: 'checkout.line_items', items },
  ];
  const terms = { holder: agent.publicKey, constraints, expiresAt: new Date(Date.now() + HOUR_MS) };
  const open = await issueAp2Mandate(openMandate('checkout', terms), { key: user.privateKey });
  const closed = await presentAp2Mandate(open, checkoutMandate(checkout.jwt), {
    key: agent.privateKey,
    audience: SHOP,
  });
  return { mandate: flat(closed), checkoutId: checkout.id, checkoutHash: checkout.hash };
}

/** Signs one recurring open payment mandate with a budget, and returns what makes each further payment from it. */
export async function recurringPayments(agent: KeyPair): Promise<() => Promise<{ mandate: string; context: Context }>> {
  const constraints = [
    { type: 'payment.allowed_payees', allowed: [{ id: SHOP }] },
    { type: 'payment.agent_recurrence', frequency: 'ON_DEMAND' },
    { type: 'payment.budget', max: 1e9, currency: PRICE.currency },
  ];
  const terms = { holder: agent.publicKey, constraints, expiresAt: new Date(Date.now() + HOUR_MS) };
  const open = await issueAp2Mandate(openMandate('payment', terms), { key: user.privateKey });
  const instrument = { id: 'card-1', type: 'card' };

  return async () => {
    const { jwt: checkoutJwt, hash: checkoutHash } = await newCheckout();
    const payment = paymentMandate({ checkoutJwt, payee: { id: SHOP }, amount: PRICE, instrument });
    const closed = await presentAp2Mandate(open, payment, { key: agent.privateKey, audience: SHOP });
    return { mandate: flat(closed), context: { checkoutHash, amount: PRICE } };
  };
}
