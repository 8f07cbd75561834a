import { text } from 'node:stream/consumers';
import { describe, expect, test } from '@jest/globals';
import { payment } from './behaviour/buyer.js';
import { withHeaders } from './behaviour/client.js';
import { merchantsOn } from './behaviour/merchant.js';
import { FRAMEWORKS } from './frameworks.js';

const BODY = '{ "item": "kettle" }';
const asFetch = (request) => new Request('http://shop/', { method: 'POST', body: request, duplex: 'half' }).text();

/** Handlers that answer with the text of the body, each having read it in another way. */
const ECHOES = {
  express: {
    'the stream': () => [async (request, response) => response.send(await text(request))],
    'a Fetch Request': () => [async (request, response) => response.send(await asFetch(request))],
    'express.raw()': ({ library }) => [
      library.raw({ type: '*/*' }),
      (request, response) => response.send(request.body),
    ],
  },
  koa: {
    'the stream': () => [async (ctx) => Object.assign(ctx, { body: await text(ctx.req) })],
    "the parser's rawBody": ({ parser }) => [parser(), (ctx) => Object.assign(ctx, { body: ctx.request.rawBody })],
  },
  fastify: {
    'a parser that leaves the stream': ({ app }) => {
      app.fastify.addContentTypeParser('application/json', async () => undefined);
      return [(request) => text(request.raw)];
    },
  },
  hono: {
    'c.req.text()': () => [async (c) => c.text(await c.req.text())],
    'c.req.raw': () => [async (c) => c.text(await c.req.raw.text())],
  },
};

describe.each(FRAMEWORKS.filter(({ family }) => family === 'hono'))('$name', (framework) => {
  const startMerchant = merchantsOn(framework);

  test('where middleware has replaced the Request, the body that the handler gets is the one that is checked', async () => {
    const replace = (c, next) => {
      c.req.raw = new Request(c.req.url, { method: 'POST', headers: [...c.req.raw.headers], body: '{"item":"yacht"}' });
      return next();
    };
    const merchant = await startMerchant({}, { mount: ({ app, guard, route }) => app.use(replace, guard(), route) });
    const json = { item: 'kettle' };
    expect((await merchant.send(await payment({ json, body: json }))).outcome).toBe('403 mandate_scope_mismatch');
    expect((await merchant.send(await payment({ json, body: { item: 'yacht' } }))).outcome).toBe('201');
  });
});

describe.each(FRAMEWORKS)('$name', (framework) => {
  const startMerchant = merchantsOn(framework);

  test.each(Object.entries(ECHOES[framework.family]))('the body can still be read through %s', async (_, echo) => {
    const mount = (parts) => [parts.guard(), ...echo(parts)].map((middleware) => parts.app.use(middleware));
    const merchant = await startMerchant({}, { mount });
    for (const body of [BODY, [BODY.slice(0, 5), BODY.slice(5)]]) {
      const call = withHeaders({ ...(await payment()), body }, { 'content-type': 'application/json' });
      expect((await merchant.send(call)).text).toBe(BODY);
    }
  });
});
