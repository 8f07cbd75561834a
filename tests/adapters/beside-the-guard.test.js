import { gzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import express from 'express';
import methodOverride from 'method-override';
import multer from 'multer';
import { payment, stranger } from './behaviour/buyer.js';
import { withHeaders } from './behaviour/client.js';
import { merchantsOn } from './behaviour/merchant.js';
import { replayOf } from './behaviour/retries.js';
import { FRAMEWORKS, parserFirst } from './frameworks.js';

const REQUIRED = '401 mandate_required';
const onExpress = merchantsOn(FRAMEWORKS[1]);
const onExpress4 = merchantsOn(FRAMEWORKS[0]);
const sentAs = (type, body, call = {}) =>
  withHeaders({ ...call, body }, { 'content-type': type, 'content-length': body.length });
const multipart = (name, value, call, more = '') =>
  sentAs(
    'multipart/form-data; boundary=x',
    `--x\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n${value}\r\n--x--\r\n`,
    call,
  );

test('a GET that middleware behind the guard turns into a POST needs a mandate', async () => {
  const override = methodOverride('X-HTTP-Method-Override', { methods: null });
  const { send, runs } = await onExpress(
    {},
    { mount: ({ app, guard, route }) => app.use(guard(), override).post('/pay', route) },
  );
  expect((await send({ method: 'GET', headers: { 'x-http-method-override': 'POST' } })).outcome).toBe(REQUIRED);
  expect(runs).toEqual([]);
});

test.each([
  ['before a fragment', { path: '/pay?_method=POST#' }],
  ['under a name in brackets', sentAs('application/x-www-form-urlencoded', '[_method]=POST')],
  ['in UTF-16', sentAs('application/json; charset=utf-16le', Buffer.from('{"_method":"POST"}', 'utf16le'))],
  ['in UTF-7', sentAs('application/json; charset=utf-7', '{"+AF8-method":"POST"}')],
  ['in a part with long headers', multipart('_method', 'POST', {}, `\r\nX-Padding: ${'x'.repeat(2000)}`)],
  ['in a part with a header like a boundary', multipart('_method', 'POST', {}, '\r\n--y: z')],
])('a method that is asked for %s needs a mandate too', async (_, call) => {
  const parsers = [express.json(), express.urlencoded({ extended: true }), multer().none()];
  const overrides = ['_method', (request) => request.body?._method].map((by) => methodOverride(by, { methods: null }));
  const { send, runs } = await onExpress(
    { methods: ['POST'] },
    { mount: ({ app, guard, route }) => app.use(guard(), parsers, overrides).post('/pay', route) },
  );
  const { status } = await send({ ...call, method: 'GET' });
  expect([runs.length, [400, 401].includes(status)]).toEqual([0, true]);
});

describe.each(FRAMEWORKS)('a request that asks for another method, on $name', (framework) => {
  const startMerchant = merchantsOn(framework);
  const askingFor = (method) => [
    ...['x-http-method-override', 'x-http-method', 'x-method-override'].map((name) => ({
      headers: { [name]: `${method}, GET` },
    })),
    { path: `/pay?a=1&_method=${method}` },
    { path: `/pay?%5Fmethod[]=${method}` },
    { json: { _method: method } },
    sentAs('application/x-www-form-urlencoded', `a=1&%5Fmethod=${method}`),
    multipart('_method', method),
  ];

  test.each([
    ['delete', REQUIRED],
    ['PATCH', '201'],
  ])('as %s, where only DELETE is guarded, gets %s', async (method, outcome) => {
    const { send } = await startMerchant({ methods: ['DELETE'] });
    for (const call of askingFor(method)) expect([call, (await send(call)).outcome]).toEqual([call, outcome]);
  });

  test('in a compressed body is seen, and any other body reaches its handler whole', async () => {
    const { send, runs } = await startMerchant({ methods: ['DELETE'] });
    const compressed = withHeaders(sentAs('application/json', gzipSync('{"_method":"DELETE"}')), {
      'content-encoding': 'gzip',
    });
    expect((await send(compressed)).outcome).toBe(REQUIRED);
    await send({ json: { a: 1 } });
    expect(runs.map(({ json }) => json)).toEqual([{ a: 1 }]);
  });
});

describe('an upload with an Idempotency-Key', () => {
  const upload = (text, call) => multipart('file', text, call, '; filename="a.txt"');
  const parser = multer().single('file');

  test('is refused with advice behind multer, and spends nothing', async () => {
    const { send } = await onExpress({}, { mount: ({ app, guard, route }) => app.use(parser, guard(), route) });
    const call = await payment({ key: 'k' });
    expect(await send(upload('one', call))).toMatchObject({
      status: 500,
      text: expect.stringContaining('before the parser'),
    });
    expect((await send(upload('one', withHeaders(call, { 'idempotency-key': undefined })))).status).toBe(201);
  });

  test('is compared by its bytes before multer', async () => {
    const { send } = await onExpress({}, { mount: ({ app, guard, route }) => app.use(guard(), parser, route) });
    const call = await payment({ key: 'k' });
    const first = await send(upload('one', call));
    expect(await send(upload('one', call))).toMatchObject(replayOf(first));
    expect((await send(upload('two', call))).outcome).toBe('409 idempotency_conflict');
  });

  test("is refused where Express 4's parser left an empty object, and something else read it", async () => {
    const drain = (request, _, next) => request.on('end', next).resume();
    const { send } = await onExpress4(
      {},
      { mount: ({ app, guard, route, parser }) => app.use(parser(), drain, guard(), route) },
    );
    expect((await send(sentAs('image/png', 'one', await payment({ key: 'k' })))).outcome).toBe('500 verifier_error');
  });
});

describe('behind a validator that fills in defaults', () => {
  const fill = (request, _, next) => next(void Object.assign(request.body, { quantity: 1 }));
  const keepBytes = { verify: (request, _, bytes) => Object.assign(request, { rawBody: bytes }) };
  const behind = (options) =>
    onExpress({}, { mount: ({ app, guard, route }) => app.use(express.json(options), fill, guard(), route) });

  test('"body_hash" is held to the bytes that the parser kept', async () => {
    const { send, runs } = await behind(keepBytes);
    const call = await payment({ body: { item: 'tea' } });
    expect((await send({ ...call, json: { item: 'jam' } })).outcome).toBe('403 mandate_scope_mismatch');
    expect((await send(sentAs('application/json', '{"item":"jam","item":"tea"}', call))).outcome).toBe(
      '400 mandate_malformed',
    );
    expect((await send({ ...call, json: { item: 'tea' } })).status).toBe(201);
    expect(runs[0].json).toEqual({ item: 'tea', quantity: 1 });
  });

  test('without them, the refusal says what the server must do', async () => {
    const reply = await (await behind()).send(await payment({ body: { item: 'tea' }, json: { item: 'tea' } }));
    expect(reply).toMatchObject({ outcome: '403 mandate_scope_mismatch', text: expect.stringContaining('rawBody') });
  });
});

test.each([undefined, parserFirst])('a body is looked into only once its mandate is well signed', async (mount) => {
  const { send } = await onExpress({ limits: { jsonDepth: 8 } }, { mount });
  const json = JSON.parse('{"a":[[[[[[[[[1]]]]]]]]]}');
  const calls = [{ json }, await payment({ json, key: 'k', signer: stranger }), await payment({ json })];
  const outcomes = [];
  for (const call of calls) outcomes.push((await send(call)).outcome);
  expect(outcomes).toEqual([REQUIRED, '401 mandate_invalid_signature', '413 mandate_too_large']);
});
