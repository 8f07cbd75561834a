import { randomUUID } from 'node:crypto';
import { checkoutMandate, generateKey, issueAp2Mandate, issueMandate, paymentMandate } from '@ztrv/agent';
import { signCheckout } from '@ztrv/core';
import { decodeJwt, decodeProtectedHeader, SignJWT } from 'jose';

export const MERCHANT_ID = 'shop.example';
export const [user, stranger, merchantKey] = await Promise.all([generateKey(), generateKey(), generateKey()]);

/** Every mandate that has been signed here, to look for in what the merchant gives out. */
export const signed = new Set();
const noted = (mandate) => signed.add(mandate) && mandate;

/** `issueMandate` always names a purchase, and other issuers need not. */
function withoutPurchase(mandate, { privateKey }) {
  const { purchase_id: _, ...claims } = decodeJwt(mandate);
  return new SignJWT(claims).setProtectedHeader(decodeProtectedHeader(mandate)).sign(privateKey);
}

/**
 * A request with a ZTRV mandate for it. `key` is its Idempotency-Key, and the rest goes to `issueMandate`.
 * With `purchaseId: null` the mandate has none.
 */
export async function payment({ method = 'POST', path = '/pay', json, key, context, signer = user, ...terms } = {}) {
  const bound = {
    agentId: 'agent-1',
    merchantId: MERCHANT_ID,
    scope: `${method} ${path}`,
    taskId: 'task-1',
    ...context,
  };
  const purchaseId = terms.purchaseId ?? undefined;
  const issued = await issueMandate({ key: signer.privateKey, context: bound, ...terms, purchaseId });
  const headers = {
    'ztrv-mandate': noted(terms.purchaseId === null ? await withoutPurchase(issued, signer) : issued),
    'ztrv-agent-id': bound.agentId,
    'ztrv-task-id': bound.taskId,
    'idempotency-key': key,
  };
  return { method, path, headers, json };
}

/** A checkout as its merchant signed it. `context` is what the merchant's session knows. */
export async function cart({ id = randomUUID(), total = 1000 } = {}) {
  const checkout = {
    id,
    merchant: { id: MERCHANT_ID },
    currency: 'USD',
    line_items: [{ id: 'line-1', item: { id: 'kettle', title: 'Kettle', price: total }, quantity: 1 }],
    totals: [{ type: 'total', amount: total }],
  };
  const { jwt, hash } = await signCheckout(checkout, merchantKey.privateKey);
  const amount = { amount: total, currency: 'USD' };
  return { id, jwt, amount, context: { checkoutHash: hash, checkoutId: id, amount } };
}

const signedByUser = async (content, options) =>
  noted(await issueAp2Mandate(content, { key: user.privateKey, ...options }));

export const approve = ({ jwt }, options) => signedByUser(checkoutMandate(jwt), options);

export function approvePayment({ jwt, amount }, terms) {
  const instrument = { id: 'card-1', type: 'card' };
  return signedByUser(paymentMandate({ checkoutJwt: jwt, payee: { id: MERCHANT_ID }, amount, instrument, ...terms }));
}

/** UCP's REST call that completes the checkout. */
export async function completion(checkout, { key, json, ...options } = {}) {
  return {
    path: `/checkout-sessions/${checkout.id}/complete`,
    headers: { 'idempotency-key': key },
    json: { ...json, ap2: { checkout_mandate: await approve(checkout, options) } },
  };
}
