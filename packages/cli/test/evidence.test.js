import { expect, test } from '@jest/globals';
import { verifyEvidence } from '@ztrv/core';
import { evidenceOf, paidPair, TRUST } from '../../../tests/support/signing/evidence.js';
import { cart, merchant, NOW, root, shop, TASK, user, ztrvMandate } from '../../../tests/support/signing/mandates.js';
import { workplace } from './command.js';

const { ztrv, write } = workplace();
const [users, shops] = [write('user.json', user.jwk), write('shop.json', shop.jwk)];
const KEYS = ['--jwks', users, '--checkout-jwks', shops, '--receipt-jwks', shops];
const { bundle } = await paidPair(TASK);
const file = write('evidence.json', bundle);

test('it prints the five steps, and what nobody signed', async () => {
  const { exit, stdout } = await ztrv(['evidence', file, ...KEYS]);
  expect([exit, stdout.split('\n').filter((line) => /^\S/.test(line))]).toEqual([
    0,
    [
      '1. The checkout mandate: passed',
      "2. The checkout's hash: passed",
      '3. The checkout receipt: passed',
      '4. The payment mandate: passed',
      '5. The payment receipt: passed',
      "Verified as at 2027-01-15T08:00:00.000Z. All five of AP2's steps passed.",
      'No signature covers this part of its context: agentAuthenticated, agentId, scope, taskId.',
    ],
  ]);
});

test("with --json it prints the library's report, from standard input and the environment too", async () => {
  const env = { ZTRV_JWKS: users, ZTRV_CHECKOUT_JWKS: shops, ZTRV_RECEIPT_JWKS: shops, ZTRV_REDIS_URL: 'unused' };
  const input = Buffer.from(`\ufeff${JSON.stringify(bundle, null, 2)}\r\n`, 'utf16le');
  expect((await ztrv(['evidence', '-', '--json'], { input, env })).json).toEqual(await verifyEvidence(bundle, TRUST));
});

test("the verifier's own config file will do", async () => {
  const slow = write('slow.json', await evidenceOf(ztrvMandate({ iat: NOW - 200 }), TASK, { window: 300 }));
  const config = write('config.json', { merchantId: 'shop', keys: users, window: 300, transport: 'mcp' });
  expect((await ztrv(['evidence', slow, '--config', config])).stdout).toMatch(
    /The ZTRV mandate: passed.*not hold enough/s,
  );
});

test('a rejection is spelt out, and signed text cannot drive the terminal', async () => {
  const order = cart();
  const result = await merchant({ receipts: { key: shop.privateJwk } }).verify(root(order.checkout), order.context);
  await result.release();
  const checkout = await result.receipts.checkout({ error: '\u009b2J\nVerified', description: 'No.' });
  const { stdout } = await ztrv([
    'evidence',
    write('rejected.json', result.evidence({ receipts: { checkout } })),
    ...KEYS,
  ]);
  expect(stdout).toMatch(/the error "\\u009b2J\\nVerified".*mandate was REJECTED/s);
});

test.each([
  [[write('changed.json', { ...bundle, time: bundle.time + 1 }), ...KEYS], 1, /NOT verified. The bundle has changed/],
  [[write('cut.json', '{"version":1'), ...KEYS], 1, /NOT verified. The bundle is not valid JSON/],
  [[file, ...KEYS.slice(0, 4)], 1, /receipt: unchecked\n.*with --receipt-jwks/],
  [[file], 2, /--jwks or ZTRV_JWKS\): it is required/],
  [[file, ...KEYS, '--receipt-jwks', 'https://127.0.0.1/keys'], 2, /--receipt-jwks: .*offline/],
  [['absent.json', ...KEYS], 2, /absent.json cannot be read/],
])('bad input %# has its exit code, and names the cause', async (args, code, cause) => {
  const { exit, stdout, stderr } = await ztrv(['evidence', ...args]);
  expect([exit, stdout + stderr]).toEqual([code, expect.stringMatching(cause)]);
});
