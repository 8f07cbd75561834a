/**
 * A ready-made user and agent, for a shop's own tests.
 *
 * @module @ztrv/agent/testing
 */
import { type Jwk, memoryStore, type Store } from '@ztrv/core';
import { checkoutMandate } from './ap2-contents.js';
import { issueAp2Mandate } from './ap2-signing.js';
import { issueMandate } from './issue.js';
import { generateKey } from './keys.js';
import { payingFetch } from './paying-fetch.js';
import type { Payment } from './payment.js';
import type { PayInit } from './purchase.js';

/** What {@link testAgent} resolves to. */
export interface TestAgent {
  /** For `ztrv()`: they trust this agent's user, and keep records in memory. */
  options: { merchantId: string; keys: Jwk; store: Store };
  /** The headers that authorise one request, such as `POST /pay`, for any HTTP client. */
  headers(scope: string, json?: unknown): Promise<Record<string, string>>;
  /** The body with which the user approves a signed checkout: UCP's JSON, or AP2's JWT. */
  approve(checkout: object | string): Promise<{ ap2: { checkout_mandate: string } }>;
  /**
   * Pays as a careful agent does, with a signed request and retries. So the guard needs the body's bytes: mount it
   * before the parser, or keep `rawBody`.
   */
  pay(url: string | URL, init?: Partial<PayInit>): Promise<Payment>;
}

/**
 * A user and their agent, with keys that last as long as the test.
 *
 * @example
 * ```ts
 * const agent = await testAgent();
 * app.use(ztrv(agent.options));
 * const response = await fetch(url, { method: 'POST', headers: await agent.headers('POST /pay') });
 * ```
 */
export async function testAgent({ merchantId = 'test-merchant' } = {}): Promise<TestAgent> {
  const [{ privateKey: key, publicKey }, agent] = await Promise.all([generateKey(), generateKey()]);
  const [agentId, taskId] = ['test-agent', 'test-task'];
  const pay = payingFetch({ key: agent.privateKey, authorize: (terms) => issueMandate({ key, ...terms }) });

  return {
    options: { merchantId, keys: publicKey, store: memoryStore() },
    headers: async (scope, json) => ({
      'ztrv-mandate': await issueMandate({ key, context: { agentId, merchantId, scope, taskId }, body: json }),
      'ztrv-agent-id': agentId,
      'ztrv-task-id': taskId,
      ...(json !== undefined && { 'content-type': 'application/json' }),
    }),
    approve: async (checkout) => ({
      ap2: { checkout_mandate: await issueAp2Mandate(await checkoutMandate(checkout, { key }), { key }) },
    }),
    pay: (url, init) => pay(url, { merchantId, taskId, ...init }),
  };
}
