import { once } from 'node:events';
import { connect } from 'node:net';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { eventually } from '../../support/eventually.js';
import { cart, completion, payment } from './buyer.js';
import { withHeaders } from './client.js';

const LIMIT = 4096;
const MALFORMED = '400 mandate_malformed';
const TOO_LARGE = '413 mandate_too_large';
const large = JSON.stringify({ note: 'x'.repeat(LIMIT) });

const mandateAs = (spoil) => (call) => withHeaders(call, { 'ztrv-mandate': spoil(call.headers['ztrv-mandate']) });
const bodyAs = (body, headers) => (call) =>
  withHeaders({ ...call, json: undefined, body }, { 'content-type': 'application/json', ...headers });

const SPOILT = [
  ['"Bearer" before the mandate', mandateAs((text) => `Bearer ${text}`), MALFORMED, /Bearer/],
  ['quotation marks round the mandate', mandateAs((text) => `"${text}"`), MALFORMED, /quotation marks/],
  ['the header twice', mandateAs((text) => [text, text]), MALFORMED, /sent twice/],
  ['a mandate without its signature', mandateAs((text) => text.replace(/\.[^.]*$/, '')), MALFORMED, /mandate/],
  ['an empty header', mandateAs(() => ''), '401 mandate_required', /ZTRV-Mandate/],
  ['a body that is not JSON', bodyAs('{"a":'), MALFORMED, /not valid JSON/],
  ['a member named twice', bodyAs('{"amount":1,"amount":1000}'), MALFORMED, /twice/],
  ['a second spelling of "ap2"', bodyAs('{"AP2":{"checkout_mandate":"x"}}'), MALFORMED, /letter case/],
  ['a number for a mandate', bodyAs('{"ap2":{"checkout_mandate":7}}'), MALFORMED, /string/],
  ['a bad mandate beside a good one', bodyAs('{"ap2":{"checkout_mandate":"x~"}}'), MALFORMED, /./],
  ['a number out of range', bodyAs('{"amount":1e999}'), MALFORMED, /out of range/],
  ['bytes that are not UTF-8', bodyAs(Buffer.from('{"a":"é"}', 'latin1')), MALFORMED, /UTF-8/],
  ['another charset', bodyAs('{}', { 'content-type': 'application/json; charset=utf-7' }), MALFORMED, /charset/],
  ['gzip that is not', bodyAs('{}', { 'content-encoding': 'gzip' }), MALFORMED, /decompressed/],
  ['an unknown coding', bodyAs('{}', { 'content-encoding': 'rot13' }), MALFORMED, /Content-Encoding/],
  ['deep nesting', bodyAs(`${'['.repeat(2000)}${']'.repeat(2000)}`), TOO_LARGE, /levels deep/],
  ['a large body', bodyAs(large), TOO_LARGE, /4096 bytes/],
  ['a large chunked body', bodyAs([large.slice(0, 9), large.slice(9)]), TOO_LARGE, /4096 bytes/],
  ['a body that inflates', bodyAs(gzipSync(large), { 'content-encoding': 'gzip' }), TOO_LARGE, /4096 bytes/],
];

/** A host that parses the body turns these down itself, or settles what they mean before the guard can look. */
const UP_TO_THE_PARSER = /not JSON|named twice|not UTF-8|charset|gzip that|unknown coding/;

export function refusesBadInput(startMerchant, { readsFirst, parsesFirst } = {}) {
  const spoilt = SPOILT.filter(([name]) => !(parsesFirst && UP_TO_THE_PARSER.test(name)));
  test.each(spoilt)('%s is refused by name, and spends nothing', async (_, spoil, outcome, cause) => {
    const merchant = await startMerchant({ limits: { bodyBytes: LIMIT } });
    const call = await payment({ key: 'k', json: {} });
    expect(await merchant.send(spoil(call))).toMatchObject({ outcome, json: { detail: expect.stringMatching(cause) } });
    expect(merchant.runs).toEqual([]);
    expect((await merchant.send(call)).outcome).toBe('201');
  });

  test('JSON that is labelled as a form is told which Content-Type to send', async () => {
    const merchant = await startMerchant();
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    const { outcome, json } = await merchant.send(withHeaders(await completion(await cart()), headers));
    expect([outcome, json.detail]).toEqual(['401 mandate_required', expect.stringContaining('application/json')]);
  });

  test('a body that is cut short spends nothing', async () => {
    const merchant = await startMerchant();
    const call = await payment({ json: {} });
    const headers = { ...call.headers, host: 'shop', 'content-type': 'application/json', 'content-length': 99 };
    const lines = Object.entries(headers).flatMap(([name, value]) => (value ? `${name}: ${value}\r\n` : []));
    const socket = connect(new URL(merchant.url).port, '127.0.0.1').resume();
    await once(socket.end(`POST /pay HTTP/1.1\r\n${lines.join('')}\r\n{}`), 'close');
    if (!readsFirst) await eventually(() => expect(merchant.events).toMatchObject([{ code: 'mandate_malformed' }]));
    expect((await merchant.send(call)).outcome).toBe('201');
  });

  test('no edit of a body is a fault of the verifier, or a second purchase', async () => {
    const checkout = await cart();
    const merchant = await startMerchant({ context: () => checkout.context });
    const call = await completion(checkout, { key: 'k' });
    const text = JSON.stringify(call.json);
    const position = fc.oneof(fc.nat(30), fc.nat(text.length));
    const edits = fc.sample(fc.tuple(position, fc.nat(3), fc.string({ maxLength: 3 })), { seed: 2, numRuns: 60 });
    for (const [at, dropped, added] of edits) {
      await merchant.send(bodyAs(text.slice(0, at) + added + text.slice(at + dropped))(call));
    }
    await merchant.send(call);
    expect(merchant.events.filter(({ code }) => code === 'verifier_error')).toEqual([]);
    expect(merchant.runs).toHaveLength(1);
  });
}
