import { gzipSync } from 'node:zlib';
import { getRequestListener } from '@hono/node-server';
import { describe, expect, test } from '@jest/globals';
import { bodyParser } from '@koa/bodyparser';
import { ztrv as expressZtrv } from '@ztrv/express';
import { ztrv as honoZtrv } from '@ztrv/hono';
import { ztrv as koaZtrv } from '@ztrv/koa';
import express from 'express';
import { Hono } from 'hono';
import Koa from 'koa';
import { outcomeOf, serve } from './loopback.js';
import { agent, copyOf, mandatedRequest, ORDER, optionsWith, signedBy, stranger } from './parties.js';

/** Each makes a listener with `/shop/pay` behind `ztrv()`. A `parser` before it `keeps` the bytes, or `takes` them. */
const FRAMEWORKS = {
  Express(options, order, parser) {
    const keep = (request, _, bytes) => Object.assign(request, { rawBody: bytes });
    const app = express();
    if (parser) app.use(express.json(parser === 'keeps' ? { verify: keep } : {}));
    return app.use('/shop', expressZtrv(options), express.json(), (req, res) => res.json(order(req.ztrv, req.body)));
  },
  Koa(options, order, parser) {
    const app = new Koa();
    if (parser) app.use(bodyParser());
    if (parser === 'takes') {
      app.use((ctx, next) => {
        ctx.request.rawBody = undefined;
        return next();
      });
    }
    app.use(koaZtrv(options)).use((ctx) => {
      ctx.body = order(ctx.state.ztrv, ctx.request.body);
    });
    return app.callback();
  },
  Hono(options, order, parser) {
    const app = new Hono();
    if (parser) app.use((c, next) => (parser === 'keeps' ? c.req.json() : c.req.raw.json()).then(next));
    app.post('/shop/pay', honoZtrv(options), async (c) =>
      c.json(order(c.get('ztrv'), await c.req.json().catch(() => undefined))),
    );
    return getRequestListener(app.fetch, { overrideGlobalObjects: false });
  },
};

describe.each(Object.entries(FRAMEWORKS))('%s, over HTTP', (_, listenerOf) => {
  async function openShop({ parser, ...options } = {}) {
    const orders = [];
    const order = ({ context, agentAuthenticated }, body) => ({
      order: orders.push({ agentId: context.agentId, agentAuthenticated, body }),
    });
    const origin = await serve(listenerOf(optionsWith({ onError() {}, ...options }), order, parser));
    const url = `${origin}/shop/pay?note=a%20b`;
    return { orders, url, bound: (changes) => mandatedRequest({ url, holder: agent, ...changes }) };
  }
  const ownersOrder = { agentId: agent.publicKey.kid, agentAuthenticated: true, body: ORDER };
  const spaced = `${JSON.stringify(ORDER, null, 2)}\r\n`;

  test('a harvested mandate is worthless without the key, and its owner can still use it', async () => {
    const { orders, bound } = await openShop();
    const unsigned = await bound();
    const signed = await signedBy(agent, await copyOf(unsigned));
    const posing = { privateKey: { ...stranger.privateKey, kid: agent.publicKey.kid } };

    expect(await outcomeOf(fetch(await copyOf(unsigned)))).toBe('signature_missing');
    expect(await outcomeOf(fetch(await signedBy(stranger, await copyOf(signed))))).toBe('signature_invalid');
    expect(await outcomeOf(fetch(await signedBy(posing, await copyOf(signed))))).toBe('signature_invalid');
    expect(await outcomeOf(fetch(await copyOf(signed, { body: '{"shipTo":"thief"}' })))).toBe('digest_mismatch');
    expect(orders).toEqual([]);

    expect(await outcomeOf(fetch(signed))).toBe(200);
    expect(orders).toEqual([ownersOrder]);
  });

  test.each([
    ['after the guard', undefined],
    ['that keeps the bytes', 'keeps'],
  ])('the digest is of the raw bytes, with a parser %s', async (_, parser) => {
    const { orders, bound } = await openShop({ parser });
    const request = await signedBy(agent, await bound({ body: spaced }));
    expect(await outcomeOf(fetch(await copyOf(request, { body: JSON.stringify(ORDER) })))).toBe('digest_mismatch');
    expect(await outcomeOf(fetch(request))).toBe(200);
    expect(orders).toEqual([ownersOrder]);
  });

  test('the digest of a compressed body is of what was sent', async () => {
    const { bound } = await openShop();
    const request = await bound({ body: gzipSync(spaced), headers: { 'content-encoding': 'gzip' } });
    expect(await outcomeOf(fetch(await signedBy(agent, request)))).toBe(200);
  });

  test('a parser that has taken the bytes gets advice on mounting', async () => {
    const { orders, bound } = await openShop({ parser: 'takes' });
    const response = await fetch(await signedBy(agent, await bound()));
    expect(await response.json()).toMatchObject({
      code: 'verifier_error',
      detail: expect.stringContaining('mount ztrv() before the parser'),
    });
    expect(orders).toEqual([]);
  });

  test.each([
    [{}, 'signature_invalid'],
    [{ trustForwardedHeaders: true }, 200],
    [{ publicOrigin: 'https://shop.example' }, 200],
  ])('a request for the public origin, with %j', async (options, outcome) => {
    const { url, bound } = await openShop(options);
    const request = await signedBy(agent, await bound({ url: 'https://shop.example/shop/pay?note=a%20b' }));
    const headers = { 'x-forwarded-host': 'shop.example', 'x-forwarded-proto': 'https' };
    expect(await outcomeOf(fetch(await copyOf(request, { url, headers })))).toBe(outcome);
  });

  describe('a stored answer', () => {
    const headers = { 'idempotency-key': 'key-1' };

    test.each([
      ['a bound mandate', { holder: agent }, ['signature_missing', 'signature_invalid']],
      ['a known agent', { holder: undefined }, ['mandate_replayed', 'mandate_scope_mismatch']],
    ])('for %s goes only to the agent that earned it', async (_, mandate, refusals) => {
      const { orders, bound } = await openShop({ agentKeys: { keys: [agent.publicKey, stranger.publicKey] } });
      const request = await bound({ headers, ...mandate });
      const sendAs = async (sender) =>
        fetch(await (sender ? signedBy(sender, await copyOf(request)) : copyOf(request)));

      expect(await (await sendAs(agent)).json()).toEqual({ order: 1 });
      expect([await outcomeOf(sendAs()), await outcomeOf(sendAs(stranger))]).toEqual(refusals);
      expect(await (await sendAs(agent)).json()).toEqual({ order: 1 });
      expect(orders).toHaveLength(1);
    });

    test('without authentication goes to whoever holds the whole request', async () => {
      const { orders, bound } = await openShop();
      const request = await bound({ headers, holder: undefined });
      for (const copy of [await copyOf(request), request])
        expect(await (await fetch(copy)).json()).toEqual({ order: 1 });
      expect(orders).toHaveLength(1);
    });
  });
});
