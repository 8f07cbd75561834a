import { expect, test } from '@jest/globals';
import { issueMandate, signRequest } from '@ztrv/agent';
import { startRedis } from 'harness';
import { calculateJwkThumbprint } from 'jose';
import { sendOnce } from '../fleet/http.js';
import { endAfterEach } from '../support/cleanup.js';
import { describeWithRedis } from '../support/redis.js';
import { hash } from '../support/signing/jws.js';
import { agent, cart, extend, NOW, open, root, user } from '../support/signing/mandates.js';
import { CROSSING, pathTo, startWorker } from './workerd.js';

// A Worker hashes in JavaScript, and these tests with node:crypto.

const own = endAfterEach();
const start = async (program, options) => own(await startWorker(pathTo(`programs/${program}.js`), options));

test.each(['sha-384', 'sha-512'])('a Worker takes a chain whose _sd_alg is %s, once', async (name) => {
  const { jwt, checkout, context } = cart();
  const first = root(open('checkout'), { claims: { _sd_alg: name } });
  const closed = { ...checkout, checkout_hash: hash(jwt, name) };
  const chainBoundBy = (digest) => extend(first, closed, { claims: { _sd_alg: name, sd_hash: digest } });
  const [wrong, right] = [hash(first), hash(first, name)].map(chainBoundBy);
  const steps = [wrong, right, right].map((mandate) => ({ at: NOW, mandate, context }));

  const json = { options: { merchantId: 'shop', keys: user.jwk }, steps };
  const { body } = await sendOnce(await start('decide'), { path: '/', json });
  expect(body).toEqual(['mandate_invalid_signature', 'accept', 'mandate_replayed']);
});

test('an agent in a Worker hashes a checkout without waiting, and names its key by the thumbprint', async () => {
  const { jwt, checkout } = cart();
  const { body } = await sendOnce(await start('agent'), { path: '/', json: { checkoutJwt: jwt } });
  expect(body.content).toEqual(checkout);
  expect(body.key.kid).toBe(await calculateJwkThumbprint(body.key));
});

describeWithRedis("a mandate that is bound to a body and to its holder's key", () => {
  test('is taken by a Worker only with that body, signed by that key', async () => {
    const { url } = own(await startRedis());
    const bindings = { ZTRV_MERCHANT_ID: 'shop', ZTRV_JWKS: user.jwk, ZTRV_REDIS_URL: url };
    const worker = await start('minimal', { bindings });
    const context = { agentId: agent.thumbprint, merchantId: 'shop', scope: 'POST /pay', taskId: 'task' };
    const mandate = await issueMandate({ key: user.privateJwk, context, holder: agent.jwk, body: { a: 'é', b: 1 } });

    async function pay(signer, signed, sent = signed) {
      const headers = { 'content-type': 'application/json', 'ztrv-mandate': mandate, 'ztrv-task-id': 'task' };
      const plain = new Request(`${worker.url}/pay`, { method: 'POST', headers, body: signed });
      const response = await fetch(await signRequest(plain, { key: signer.privateJwk }), { body: sent });
      return (await response.json()).code ?? response.status;
    }
    const [approved, other] = ['{ "b": 1, "a": "é" }', '{ "b": 2, "a": "é" }'];

    expect(await pay(user, approved)).toBe('signature_invalid');
    expect(await pay(agent, other, approved)).toBe('digest_mismatch');
    expect(await pay(agent, other)).toBe('mandate_scope_mismatch');
    expect([await pay(agent, approved), await pay(agent, approved)]).toEqual([201, 'mandate_replayed']);
    expect(worker.output()).not.toMatch(CROSSING);
  });
});
