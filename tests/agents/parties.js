import { generateKey, issueMandate, signRequest } from '@ztrv/agent';
import { createVerifier, memoryStore } from '@ztrv/core';

export const ALGORITHMS = ['ES256', 'ES384', 'EdDSA'];
export const MERCHANT = 'shop';
export const TASK = 'task-1';
export const ORDER = { sku: 'tea', quantity: 2 };

export const user = await generateKey();
export const agent = await generateKey();
export const stranger = await generateKey();

export const optionsWith = (options) => ({
  merchantId: MERCHANT,
  keys: user.publicKey,
  store: memoryStore(),
  ...options,
});

export const verifierWith = (options) => createVerifier(optionsWith(options));

export const codeOf = (decision) => (decision.ok ? 'ok' : decision.code);

/** An unsigned request with a fresh ZTRV mandate. With a `holder`, the mandate is bound to that key pair. */
export async function mandatedRequest({
  url = 'https://shop.example/pay',
  holder,
  agentId = holder?.publicKey.kid ?? agent.publicKey.kid,
  issuer = user,
  body = JSON.stringify(ORDER),
  headers,
  now,
} = {}) {
  const { pathname, search } = new URL(url);
  const mandate = await issueMandate({
    key: issuer.privateKey,
    context: { agentId, merchantId: MERCHANT, scope: `POST ${pathname}${search}`, taskId: TASK },
    holder: holder?.publicKey,
    now,
  });
  return new Request(url, {
    method: 'POST',
    body,
    headers: {
      'ztrv-mandate': mandate,
      'ztrv-agent-id': agentId,
      'ztrv-task-id': TASK,
      ...(body !== null && { 'content-type': 'application/json' }),
      ...headers,
    },
  });
}

export const signedBy = ({ privateKey }, request, options) => signRequest(request, { key: privateKey, ...options });

/** A copy of the request with changes. A header that is `undefined` is removed. */
export async function copyOf(request, { url = request.url, method = request.method, headers = {}, body } = {}) {
  const merged = Object.entries({ ...Object.fromEntries(request.headers), ...headers });
  return new Request(url, {
    method,
    headers: merged.filter(([, value]) => value !== undefined),
    body: body ?? (request.body && (await request.clone().arrayBuffer())),
  });
}

export const checkoutOf = (id, amount = 1000) => ({
  id,
  merchant: { id: MERCHANT },
  currency: 'EUR',
  line_items: [{ item: { id: 'tea' }, quantity: 2 }],
  totals: [{ type: 'total', amount }],
});
