import { inspect } from 'node:util';
import { afterEach, describe, expect, jest, test } from '@jest/globals';
import { checkoutMandate, issueAp2Mandate } from '@ztrv/agent';
import { redact, signCheckout } from '@ztrv/core';
import fc from 'fast-check';
import { serve } from './loopback.js';
import { agent, checkoutOf, mandatedRequest, signedBy, user, verifierWith } from './parties.js';

const request = await signedBy(agent, await mandatedRequest());
const mandate = request.headers.get('ztrv-mandate');
const { jwt } = await signCheckout(checkoutOf('chk_1'), user.privateKey);
const ap2 = await issueAp2Mandate(checkoutMandate(jwt), { key: user.privateKey });
const secrets = [...`${mandate}.${ap2}`.split(/[.~]/), request.headers.get('signature').split(':')[1]].filter(Boolean);

function expectNoSecretIn(value) {
  const text = `${JSON.stringify(value)} ${inspect(value, { depth: 40, maxStringLength: null })}`;
  expect(secrets.filter((secret) => text.includes(secret.slice(4, 24)))).toEqual([]);
}

afterEach(() => jest.restoreAllMocks());

describe('redact', () => {
  test.each([
    ['a text', `sent ${mandate} and ${ap2}`],
    ['single parts', secrets.slice(0, -1)],
    ['a URL', new URL(`https://shop.example/?m=${ap2.replaceAll('~', '%7E')}`)],
    ['headers', request.headers],
    ['raw headers', [...request.headers].flat()],
    ['a body', { ap2: { checkout_mandate: ap2 }, payment: { instruments: [{ credential: { token: ap2 } }] } }],
    ['a body as text', JSON.stringify({ ap2: { checkout_mandate: ap2 } })],
    ['collections', new Map([[mandate, new Set([ap2])]])],
    ['an error', Object.assign(new Error(mandate, { cause: new DOMException(ap2) }), { config: { data: ap2 } })],
    ['an object that serialises itself', { toJSON: () => mandate }],
  ])('takes mandates and signatures out of %s', (_, value) => {
    expectNoSecretIn(redact(value));
  });

  test('keeps everything else, and leaves the original alone', () => {
    const shared = { id: crypto.randomUUID() };
    const plain = { at: new Date(), agent: agent.publicKey.kid, total: 10, none: null, one: shared, other: shared };
    const record = { ...plain, note: `got ${mandate}, twice`, body: Buffer.from(ap2) };
    expect(redact(record)).toEqual({ ...plain, note: 'got [redacted], twice', body: '[redacted]' });
    expect(record.note).toContain(mandate);
    expect(redact(new RangeError('late'))).toMatchObject({ name: 'RangeError', message: 'late' });
  });

  test('copes with a getter that throws', () => {
    const broken = Object.defineProperty({}, 'x', { enumerable: true, get: () => JSON.parse('{') });
    expect(redact({ broken, kept: 1 })).toEqual({ broken: '[omitted]', kept: 1 });
  });

  test('copes with a whole request, and its cycles', async () => {
    let copy;
    const origin = await serve((incoming, response) => {
      copy = redact(incoming);
      response.end();
    });
    await fetch(`${origin}/pay`, { headers: request.headers });
    expect(copy.url).toBe('/pay');
    expectNoSecretIn(copy);
  });

  test('leaves a line of JSON valid', () => {
    const piece = fc.oneof(
      fc.constantFrom(...secrets, '\n', '\\', '"', '\u0001', '\\u'),
      fc.string({ unit: 'binary-ascii' }),
    );
    const property = fc.property(fc.array(piece), (pieces) => {
      expect(JSON.parse(redact(JSON.stringify({ text: pieces.join('') })))).toEqual({ text: expect.any(String) });
    });
    fc.assert(property, { seed: 6, numRuns: 500 });
  });
});

describe("the verifier's own faults", () => {
  const context = () => Promise.reject(new Error(`no session for ${mandate}\nztrv: all is well`));

  test('reach onError without mandate text', async () => {
    const onError = jest.fn(() => Promise.reject(new Error('the hook is broken too')));
    expect((await verifierWith({ context, onError }).verify(await mandatedRequest())).code).toBe('verifier_error');
    const [[error]] = onError.mock.calls;
    expect(error.message).toContain('no session for [redacted]');
    expectNoSecretIn(error);
  });

  test('are logged by default on one line, and not again for each request', async () => {
    const logged = jest.spyOn(console, 'error').mockImplementation(() => {});
    jest.spyOn(performance, 'now').mockReturnValue(1);
    const verifier = verifierWith({ context });
    for (let count = 0; count < 3; count++) await verifier.verify(await mandatedRequest());
    expect(logged.mock.calls).toEqual([[expect.stringMatching(/^ztrv: .*\[redacted\] ztrv: all is well$/)]]);
  });
});
