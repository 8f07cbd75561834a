import { describe, expect, test } from '@jest/globals';
import { payment } from './behaviour/buyer.js';
import { withHeaders } from './behaviour/client.js';
import { merchantsOn } from './behaviour/merchant.js';
import { replayOf } from './behaviour/retries.js';
import { FRAMEWORKS } from './frameworks.js';

const FORM = 'application/x-www-form-urlencoded';
const sentAs = (type, body, call) => withHeaders({ ...call, body }, { 'content-type': type });

describe.each(FRAMEWORKS)('a body that is not JSON, on $name', (framework) => {
  const startMerchant = merchantsOn(framework);

  test('cannot be authorised JSON under the name of a form', async () => {
    const merchant = await startMerchant();
    const json = { amount: 10, memo: '&amount=99999&' };
    const call = await payment({ body: json });
    for (const type of [FORM, 'multipart/form-data; boundary=x']) {
      expect((await merchant.send(sentAs(type, JSON.stringify(json), call))).outcome).toBe(
        '403 mandate_scope_mismatch',
      );
    }
    expect((await merchant.send({ ...call, json })).outcome).toBe('201');
    expect((await merchant.send(sentAs(FORM, 'a=1', await payment({ body: 'a=1' })))).outcome).toBe('201');
  });

  test('has the same size limit, whether or not it has to be read', async () => {
    const merchant = await startMerchant({ limits: { bodyBytes: 10 } });
    const call = await payment();
    expect((await merchant.send(sentAs('text/plain', 'x'.repeat(11), call))).outcome).toBe('413 mandate_too_large');
    expect((await merchant.send(sentAs('text/plain', 'x'.repeat(10), call))).outcome).toBe('201');
  });
});

describe.each(FRAMEWORKS.filter(({ family }) => family === 'express'))('behind a parser of $name', (framework) => {
  const startMerchant = merchantsOn(framework);
  const behind = (parser) => startMerchant({}, { mount: ({ app, guard, route }) => app.use(parser, guard(), route) });

  test('a form with a "body_hash" is unbound, and the refusal says how to mount', async () => {
    const merchant = await behind(framework.library.urlencoded({ extended: false }));
    const reply = await merchant.send(sentAs(FORM, 'a=1', await payment({ body: 'a=1' })));
    expect(reply).toMatchObject({ outcome: '403 mandate_unbound', text: expect.stringContaining('before the parser') });
  });

  test('a retry is compared by what the parser made of any type', async () => {
    const merchant = await behind(framework.library.json({ type: '*/*' }));
    const call = await payment({ key: 'k' });
    const first = await merchant.send(sentAs('text/plain', '{"a":1}', call));
    expect(await merchant.send(sentAs('text/plain', '{"a":1}', call))).toMatchObject(replayOf(first));
    expect((await merchant.send(sentAs('text/plain', '{"a":2}', call))).outcome).toBe('409 idempotency_conflict');
  });
});
