import { generateKey, issueAp2Mandate, openMandate, paymentMandate, presentAp2Mandate } from '@ztrv/agent';

const [user, agent] = await Promise.all([generateKey(), generateKey()]);

/** The options of a verifier that takes these payments, however long they take to sign. */
export const TAKING_PAYMENTS = { keys: user.publicKey, credentialProvider: true, window: 600 };

/** Resolves to `count` payments of one dollar, all from one open mandate for that many `dollars`. */
export async function paymentsOnBudget(count, dollars) {
  const constraints = [
    { type: 'payment.agent_recurrence', frequency: 'ON_DEMAND' },
    { type: 'payment.budget', max: dollars, currency: 'USD' },
  ];
  const grant = openMandate('payment', { holder: agent.publicKey, constraints });
  const open = await issueAp2Mandate(grant, { key: user.privateKey });
  const pay = () => {
    const payment = paymentMandate({
      checkoutJwt: crypto.randomUUID(),
      payee: { id: 'shop' },
      amount: { amount: 100, currency: 'USD' },
      instrument: { id: 'a', type: 'card' },
    });
    return presentAp2Mandate(open, payment, { key: agent.privateKey, audience: 'shop' });
  };
  return Promise.all(Array.from({ length: count }, pay));
}

/** Resolves to how often each decision was made. The verifiers share the requests that are in flight. */
export async function payAll(payments, verifiers, inFlight) {
  const [waiting, decisions] = [[...payments], {}];
  async function payOneByOne(_, lane) {
    while (waiting.length > 0) {
      const { code = 'accept' } = await verifiers[lane % verifiers.length].verifyMandate(waiting.pop());
      decisions[code] = (decisions[code] ?? 0) + 1;
    }
  }
  await Promise.all(Array.from({ length: inFlight }, payOneByOne));
  return decisions;
}
