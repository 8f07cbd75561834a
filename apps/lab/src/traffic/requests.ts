import { randomUUID } from 'node:crypto';
import { newMandate } from './issuer.js';
import { CONTEXT } from './shop.js';

type Headers = Record<string, string>;

const CART = { sku: 'sku-0', quantity: 1 };

/** A whole request as bytes, so that sending it is one write. */
export function post(path: string, headers: Headers, json: object = CART): Buffer {
  const body = JSON.stringify(json);
  const all = { host: '127.0.0.1', 'content-type': 'application/json', 'content-length': Buffer.byteLength(body) };
  const lines = Object.entries({ ...all, ...headers }).map(([name, value]) => `${name}: ${value}\r\n`);
  return Buffer.from(`POST ${path} HTTP/1.1\r\n${lines.join('')}\r\n${body}`);
}

export function mandateHeaders(mandate: string): Headers {
  return { 'ztrv-mandate': mandate, 'ztrv-agent-id': CONTEXT.agentId, 'ztrv-task-id': CONTEXT.taskId };
}

export function payment(mandate: string, headers: Headers = {}, path = '/pay'): Buffer {
  return post(path, { ...mandateHeaders(mandate), ...headers });
}

/** What `payingFetch` sends: a mandate with a `purchase_id`, and a key under which the answer is stored. */
export const keyedPurchase = () => payment(newMandate({ purchase: true }), { 'idempotency-key': randomUUID() });

/** UCP's call that completes a checkout. */
export function completion(checkoutId: string, mandate: string, headers: Headers): Buffer {
  return post(`/checkout-sessions/${checkoutId}/complete`, headers, { ap2: { checkout_mandate: mandate } });
}
