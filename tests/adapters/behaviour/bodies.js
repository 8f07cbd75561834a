import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { cart, completion, payment } from './buyer.js';
import { withHeaders } from './client.js';

const coded = (coding, compress) => (text) => ({ body: compress(text), headers: { 'content-encoding': coding } });
const typed = (type) => (body) => ({ body, headers: { 'content-type': type } });

/** The ways in which clients send one JSON text. */
const FORMS = {
  plain: (body) => ({ body }),
  chunked: (text) => ({ body: [text.slice(0, 7), text.slice(7, 300), text.slice(300)] }),
  gzip: coded('gzip', gzipSync),
  'gzip, chunked': coded('gzip', (text) => [gzipSync(text).subarray(0, 9), gzipSync(text).subarray(9)]),
  deflate: coded('deflate', deflateSync),
  'with a charset': typed('application/json; charset=UTF-8'),
  'with its type in capitals': typed('APPLICATION/JSON;CHARSET="utf-8"'),
  'of a +json type': typed('application/vnd.ucp+json'),
  'with a byte-order mark': (text) => ({ body: `\uFEFF${text}` }),
  'indented, with CRLF': (text) => ({
    body: `${JSON.stringify(JSON.parse(text), null, 2)}\n`.replaceAll('\n', '\r\n'),
  }),
};

export function inForm(form, { json, ...call }) {
  const { body, headers } = FORMS[form](JSON.stringify(json));
  return withHeaders({ ...call, body }, { 'content-type': 'application/json', ...headers });
}

export function takesOrdinaryBodies(startMerchant) {
  test.each(Object.keys(FORMS))('a body %s reaches the handler, and its retry is known', async (form) => {
    const checkout = await cart();
    const merchant = await startMerchant({ context: () => checkout.context });
    const call = await completion(checkout, { key: 'k', json: { note: 'für Zoë ☕' } });
    const first = await merchant.send(inForm(form, call));
    expect(first.outcome).toBe('201');
    expect((await merchant.send(inForm(form, call))).text).toBe(first.text);
    expect(merchant.runs.map(({ json }) => json)).toEqual([call.json]);
  });

  test('"body_hash" holds for the JSON, in whichever form it comes', async () => {
    const merchant = await startMerchant();
    const json = { b: [1.5, 'é'], a: null };
    for (const form of Object.keys(FORMS)) {
      const call = await payment({ json, body: { a: null, b: [1.5, 'é'] } });
      expect([form, (await merchant.send(inForm(form, call))).outcome]).toEqual([form, '201']);
    }
  });

  test('"body_hash" holds for the bytes of any other body', async () => {
    const merchant = await startMerchant();
    const call = withHeaders(await payment({ body: 'ten' }), { 'content-type': 'text/plain' });
    expect((await merchant.send({ ...call, body: 'ten ' })).outcome).toBe('403 mandate_scope_mismatch');
    expect((await merchant.send({ ...call, body: 'ten' })).outcome).toBe('201');
  });

  test('a mandate with a trailing newline is the same mandate', async () => {
    const checkout = await cart();
    const merchant = await startMerchant({ context: () => checkout.context });
    const call = await completion(checkout);
    const json = { ap2: { checkout_mandate: `${call.json.ap2.checkout_mandate}\r\n` } };
    expect((await merchant.send({ ...call, json })).outcome).toBe('201');
    expect((await merchant.send(call)).outcome).toBe('409 mandate_replayed');
  });

  test('a body just under the limit arrives whole', async () => {
    const merchant = await startMerchant();
    const json = { note: 'x'.repeat(1_000_000) };
    expect((await merchant.send(inForm('chunked', await payment({ json, body: json })))).outcome).toBe('201');
    expect(merchant.runs[0].json.note).toHaveLength(1_000_000);
  });
}

/** Some body parsers turn these down themselves, so they are tried only where the guard comes first. */
export function takesUnusualBodies(startMerchant) {
  test.each([
    ['a lone surrogate', '{"a":"\\ud800"}'],
    ['members that JavaScript knows', '{"__proto__":{"ap2":1},"toJSON":1,"constructor":null}'],
    ['a payment in a shape of its own', '{"Payment":{},"payment":{"instruments":{}}}'],
    ['"ap2" of another type', '{"ap2":[null],"payment":{"instruments":7}}'],
  ])('a body with %s is no fault of the verifier', async (_, body) => {
    const merchant = await startMerchant();
    const call = withHeaders({ ...(await payment({ key: 'k' })), body }, { 'content-type': 'application/json' });
    await merchant.send(call);
    expect(merchant.events).toMatchObject([{ ok: true }]);
  });

  test('a mandate is found in a Brotli body', async () => {
    const checkout = await cart();
    const merchant = await startMerchant({ context: () => checkout.context });
    const { path, json } = await completion(checkout);
    const headers = { 'content-type': 'application/json', 'content-encoding': 'br' };
    await merchant.send({ path, headers, body: brotliCompressSync(JSON.stringify(json)) });
    expect(merchant.events).toMatchObject([{ ok: true, kind: 'checkout' }]);
  });
}
