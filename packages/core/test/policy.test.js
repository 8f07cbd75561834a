import { expect, test } from '@jest/globals';
import { authority, certificate } from '../../../tests/support/signing/certificates.js';
import {
  agent,
  budget,
  cart,
  extend,
  heldBy,
  merchant,
  NOW,
  open,
  purchase,
  recurrence,
  root,
  stranger,
  TASK,
  user,
  ztrvMandate,
} from '../../../tests/support/signing/mandates.js';

const keyOf = ({ kid, thumbprint }) => ({ kid, thumbprint });
const dollars = (amount) => ({ amount, currency: 'USD' });

test('the result names the signer, the holder and each link', async () => {
  const limits = open('checkout');
  const chain = root(limits, { claims: { iss: 'https://wallet.example' } });
  const result = await merchant().verify(...purchase(chain, 'checkout', { closed: { reference: 'of its own' } }));

  expect(result.signer).toEqual({ ...keyOf(user), issuer: 'https://wallet.example' });
  expect([result.holder, result.remaining]).toEqual([keyOf(agent), undefined]);
  const { reference: _, ...closed } = result.mandate;
  expect(result.chain).toEqual([
    { ...limits, iat: NOW, iss: 'https://wallet.example', reference: expect.stringMatching(/^open\./) },
    { ...closed, iat: NOW, aud: 'shop', nonce: 'n', sd_hash: expect.any(String) },
  ]);
});

test('a ZTRV mandate is a chain of one, and a pair has the facts of both', async () => {
  const { verify } = merchant({ keys: [user.jwk, stranger.jwk] });
  const alone = await verify(ztrvMandate(), TASK);
  expect([alone.signer, alone.holder, alone.chain]).toEqual([keyOf(user), undefined, [alone.mandate]]);

  const order = cart();
  const pair = await verify([root(order.checkout), root(order.payment, { key: stranger })], order.context);
  expect(pair.signers).toEqual({ checkout: keyOf(user), payment: keyOf(stranger) });
  expect(pair.chains).toMatchObject({ checkout: [order.checkout], payment: [order.payment] });
});

test('only certificates that were checked are told', async () => {
  const anchor = authority('Root');
  const [leaf, unrelated] = [certificate('Wallet', anchor), authority('Other')];
  const { verify } = merchant({ trustedRoots: anchor.pem });
  async function certificatesOf(key) {
    const order = cart();
    const mandate = root(order.checkout, { key, header: { x5c: [leaf.base64, unrelated.base64] } });
    return (await verify(mandate, order.context)).signer.certificates;
  }
  expect([await certificatesOf(leaf.key), await certificatesOf(user)]).toEqual([[leaf.base64], undefined]);
});

test('"remaining" is the least that any link has left after this payment', async () => {
  const { verify } = merchant();
  const outer = root(open('payment', [recurrence('ON_DEMAND', 5), budget(25)]));
  const inner = extend(outer, open('payment', [recurrence('ON_DEMAND', 2), budget(100)], heldBy(stranger)));
  const left = async (...given) => (await verify(...purchase(...given))).remaining;

  expect(await left(outer, 'payment')).toEqual({ amount: dollars(1500), uses: 4 });
  expect(await left(inner, 'payment', { key: stranger })).toEqual({ amount: dollars(500), uses: 1 });
  expect(await left(root(open('payment', [recurrence('ON_DEMAND')])), 'payment')).toEqual({});
});

test.each([false, undefined, 1, 'true', {}])(
  'a policy that answers %j refuses, and nothing is spent',
  async (verdict) => {
    const verdicts = [verdict, true];
    const { verify } = merchant({ policy: async () => verdicts.shift() });
    const call = purchase(root(open('checkout')), 'checkout');
    expect(await verify(...call)).toMatchObject({ code: 'policy_refused', status: 403 });
    expect((await verify(...call)).ok).toBe(true);
  },
);

test('a policy that throws is a fault of the server', async () => {
  const { decide, errors } = merchant({ policy: () => Promise.reject(new Error('The fraud service is away.')) });
  expect(await decide(ztrvMandate(), TASK)).toBe('verifier_error');
  expect(errors[0].message).toContain('fraud service');
});

test("a policy gets the result's facts, and only of a payment that every check lets through", async () => {
  const asked = [];
  const { verify, decide } = merchant({ policy: (verified) => asked.push(verified) > 0 });
  const chain = root(open('payment', [recurrence('ON_DEMAND'), budget(15)]));
  const call = purchase(chain, 'payment');
  const { ok, id, ...result } = await verify(...call);
  const refusals = [call, purchase(chain, 'payment'), purchase(chain, 'payment', { key: stranger })];
  for (const refused of refusals) expect(await decide(...refused)).not.toBe('ok');

  const facts = Object.entries(result).filter(([name, value]) => typeof value !== 'function' && name !== 'receipts');
  expect(asked).toEqual([Object.fromEntries(facts)]);
  expect(asked[0].remaining).toEqual({ amount: dollars(500) });
});

test('a mandate that expires while the policy thinks is refused', async () => {
  const { decide, clock } = merchant({ policy: () => Object.assign(clock, { now: NOW + 600 }) !== undefined });
  expect(await decide(ztrvMandate(), TASK)).toBe('mandate_expired');
});

test('a retry gets its answer whatever the policy says by then, also one that raced the first try', async () => {
  const headers = {
    'ztrv-mandate': ztrvMandate(),
    'ztrv-agent-id': 'agent',
    'ztrv-task-id': 'task',
    'idempotency-key': 'k',
  };
  const requests = [];
  const pay = async () => {
    const request = new Request('https://shop.example/pay', { method: 'POST', headers });
    return (await verifier.handle(request, () => new Response('paid'))).text();
  };
  // While the policy is asked about one try, it lets another through.
  const policy = async (_, request) => requests.push(request) === 2 || (await pay()) !== 'paid';
  const { verifier } = merchant({ policy });

  expect([await pay(), await pay()]).toEqual(['paid', 'paid']);
  expect(requests.map(({ url }) => url)).toEqual(Array(2).fill('https://shop.example/pay'));
});
