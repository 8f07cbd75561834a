import { canonical, hash } from './jws.js';
import { cart, extend, merchant, open, referenceTo, root, shop, user } from './mandates.js';

export const TRUST = { keys: user.jwk, checkoutKeys: shop.jwk, receiptKeys: shop.jwk };
export const PAID = { paymentId: 'pay-1', pspConfirmationId: 'psp', networkConfirmationId: 'net' };

/** Has the mandate or the pair accepted, and keeps its evidence with a receipt for each AP2 mandate. */
export async function evidenceOf(mandate, context, options) {
  const result = await merchant({ receipts: { key: shop.privateJwk }, ...options }).verify(mandate, context);
  if (!result.ok) throw new Error(result.message);
  const checkout = result.mandates.checkout && (await result.receipts.checkout({ orderId: 'order-1' }));
  const payment = result.mandates.payment && (await result.receipts.payment(PAID));
  return result.evidence({ receipts: { checkout, payment } });
}

/** An agent's purchase under two open mandates, with all that a dispute needs. */
export async function paidPair(more = {}) {
  const order = cart();
  const openCheckout = root(open('checkout', [{ type: 'checkout.allowed_merchants', allowed: [{ id: 'shop' }] }]));
  const openPayment = root(open('payment', [referenceTo(openCheckout)]));
  const pair = [extend(openCheckout, order.checkout), extend(openPayment, order.payment)];
  const bundle = await evidenceOf(pair, { ...order.context, checkoutId: order.terms.id, ...more });
  return { bundle, order, pair, receipts: bundle.receipts };
}

/** The bundle with a checksum that fits it, which anyone can compute. */
export const resealed = ({ checksum: _, ...contents }) => ({ ...contents, checksum: hash(canonical(contents)) });

export function verdictsOf({ ok, complete, steps }) {
  return `${complete ? 'complete' : ok ? 'ok' : 'not ok'}: ${steps.map(({ verdict }) => verdict).join(' ')}`;
}
