import {
  checkoutMandate,
  generateKey,
  issueAp2Mandate,
  issueMandate,
  openMandate,
  paymentMandate,
  presentAp2Mandate,
} from '@ztrv/agent';
import { get, send } from './http.js';

const merchantId = 'coffee.example';
const [user, agent, shop] = await Promise.all([generateKey(), generateKey(), generateKey()]);
const key = user.privateKey;

export const userKeys = { keys: [user.publicKey] };

/** The environment of a shop that trusts this customer. Each call makes a shop with records and orders of its own. */
export function shopVariables(redis) {
  return {
    ZTRV_MERCHANT_ID: merchantId,
    ZTRV_JWKS: JSON.stringify(userKeys),
    ZTRV_NAMESPACE: `test-${crypto.randomUUID()}`,
    ZTRV_WINDOW: '600',
    SHOP_SIGNING_KEY: JSON.stringify(shop.privateKey),
    ...(redis && { ZTRV_REDIS_URL: redis.url }),
  };
}

export const cartOf = (id, quantity = 1) => ({ line_items: [{ item: { id }, quantity }] });

export const ordersAt = async (server) => (await get(server, '/orders')).body.orders;

export async function createCheckout(server, json = cartOf('beans')) {
  return (await send(server, { path: '/checkout-sessions', json })).body;
}

// The rest make calls for `send`.

export async function purchase(path = '/buy/espresso', headers = {}) {
  const context = { agentId: 'agent', taskId: 'task', merchantId, scope: `POST ${path}` };
  const mandate = await issueMandate({ key, context });
  return { path, headers: { 'ztrv-agent-id': 'agent', 'ztrv-task-id': 'task', 'ztrv-mandate': mandate, ...headers } };
}

export async function completion({ id, ap2 }) {
  const mandate = await issueAp2Mandate(checkoutMandate(ap2.checkout_jwt), { key });
  return { path: `/checkout-sessions/${id}/complete`, json: { ap2: { checkout_mandate: mandate } } };
}

/** As a UCP platform does it, which knows nothing of the shop's own `checkout_jwt`. */
export async function ucpCompletion(checkout) {
  const mandate = await issueAp2Mandate(await checkoutMandate(checkout, { key: agent.privateKey }), { key });
  return { path: `/checkout-sessions/${checkout.id}/complete`, json: { ap2: { checkout_mandate: mandate } } };
}

/** Resolves to a function that fetches an invoice, and makes the call that pays it from one budget. */
export async function subscribe(budget) {
  const constraints = [
    { type: 'payment.agent_recurrence', frequency: 'ON_DEMAND' },
    { type: 'payment.budget', max: budget, currency: 'USD' },
  ];
  const open = await issueAp2Mandate(openMandate('payment', { holder: agent.publicKey, constraints }), { key });

  return async (server, amount = 1_000) => {
    const { id, ap2 } = (await send(server, { path: '/subscription/invoices' })).body;
    const closed = paymentMandate({
      checkoutJwt: ap2.checkout_jwt,
      payee: { id: merchantId },
      amount: { amount, currency: 'USD' },
      instrument: { id: 'card-1', type: 'card' },
    });
    const mandate = await presentAp2Mandate(open, closed, { key: agent.privateKey, audience: merchantId });
    return { path: `/subscription/invoices/${id}/pay`, headers: { 'ztrv-mandate': mandate } };
  };
}
