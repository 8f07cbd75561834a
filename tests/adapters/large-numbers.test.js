import { expect, test } from '@jest/globals';
import { payment } from './behaviour/buyer.js';
import { withHeaders } from './behaviour/client.js';
import { merchantsOn } from './behaviour/merchant.js';
import { FRAMEWORKS, parserFirst } from './frameworks.js';

const startMerchant = merchantsOn(FRAMEWORKS[1]);
const asJson = (call, body) => withHeaders({ ...call, body }, { 'content-type': 'application/json' });

async function outcomeOf(number, setUp) {
  const body = `{"note":"\\"99999999999999999999\\\\","account":${number}}`;
  const { send } = await startMerchant({}, setUp);
  return (await send(asJson(await payment({ body: JSON.parse(body) }), body))).outcome;
}

test.each([
  '9007199254740993',
  '-9007199254740993',
  '9007199254740993.0',
  '9.007199254740993e15',
  '1000000000000000000001',
  '0.100000000000000000001',
  '1e-400',
])('"body_hash" does not vouch for %s, which rounds to what was signed', async (number) => {
  expect(await outcomeOf(number)).toBe('403 mandate_scope_mismatch');
});

test.each([
  '9007199254740992',
  '9007199254740991',
  '1E30',
  '4.50',
  '-0.0',
  '0e5',
  '0.10000000000000001',
  '1.5000000000000000000',
])('"body_hash" vouches for %s', async (number) => expect(await outcomeOf(number)).toBe('201'));

test('behind a parser, which has rounded already, it vouches only for safe integers', async () => {
  expect(await outcomeOf('9007199254740993', { mount: parserFirst })).toBe('403 mandate_unbound');
  expect(await outcomeOf('9007199254740991', { mount: parserFirst })).toBe('201');
});

test('a JSON-RPC retry with a number that only rounds to the first is a conflict', async () => {
  const { send } = await startMerchant({ transport: 'mcp' });
  const call = await payment({ key: 'k' });
  const to = (account) => send(asJson(call, `{"id":1,"method":"complete_checkout","params":{"account":${account}}}`));
  expect((await to('9007199254740993')).status).toBe(201);
  expect((await to('9007199254740992')).outcome).toBe('409 idempotency_conflict');
  expect((await to('9007199254740993')).status).toBe(201);
});
