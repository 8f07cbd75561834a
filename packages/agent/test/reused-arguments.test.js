import { expect, test } from '@jest/globals';
import { issueAp2Mandate, issueMandate, openMandate, presentAp2Mandate } from '@ztrv/agent';
import { hash, payloadOf } from '../../../tests/support/signing/jws.js';
import { agent, lastLink, user } from '../../../tests/support/signing/mandates.js';

// A caller may change an object as soon as the call that took it has returned its promise.

const AMOUNTS = [100, 200, 300];

test('a ZTRV mandate is for the context, body and claims as they were at the call', async () => {
  const options = { key: user.privateJwk, context: {}, body: {}, claims: { order: {} } };
  const mandates = AMOUNTS.map((amount) => {
    options.context.taskId = `${amount}`;
    options.body.amount = amount;
    options.claims.order.amount = amount;
    return issueMandate(options);
  });

  expect((await Promise.all(mandates)).map(payloadOf)).toMatchObject(
    AMOUNTS.map((amount) => ({
      context_hash: hash(`{"task_id":"${amount}"}`),
      body_hash: hash(`{"amount":${amount}}`),
      order: { amount },
    })),
  );
});

const terms = openMandate('payment', { holder: agent.jwk, constraints: [] });
const open = await issueAp2Mandate(terms, { key: user.privateJwk });

test.each([
  ['issued', issueAp2Mandate],
  ['presented', (content, options) => presentAp2Mandate(open, content, options)],
])('an AP2 mandate is %s with the content and audience as they were at the call', async (_, sign) => {
  const content = { vct: 'mandate.payment.1', payment_amount: {} };
  const options = { key: agent.privateJwk };
  const mandates = AMOUNTS.map((amount) => {
    content.payment_amount.amount = amount;
    options.audience = `shop-${amount}`;
    return sign(content, options);
  });

  const signed = (await Promise.all(mandates)).map((mandate) => {
    const [jwt, disclosure] = lastLink(mandate).split('~');
    return [payloadOf(jwt).aud, JSON.parse(Buffer.from(disclosure, 'base64url'))[1].payment_amount.amount];
  });
  expect(signed).toEqual(AMOUNTS.map((amount) => [`shop-${amount}`, amount]));
});
