import { once } from 'node:events';
import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { bodyParser } from '@koa/bodyparser';
import { ztrv as ztrvExpress } from '@ztrv/express';
import { ztrv as ztrvFastify } from '@ztrv/fastify';
import { ztrv as ztrvHono } from '@ztrv/hono';
import { ztrv as ztrvKoa } from '@ztrv/koa';
import express5 from 'express';
import express4 from 'express4';
import { Hono as Hono5 } from 'hono';
import { Hono as Hono4 } from 'hono4';
import Koa3 from 'koa';
import Koa2 from 'koa2';
import { fastifyApp } from './fastify-app.js';

// Each framework as a target of the behaviour suite, with the parts that tests of a set-up arrange for themselves.

const isJson = (contentType) => /json\s*(;|$)/i.test(contentType ?? '');

const expressParts = (express) => ({
  family: 'express',
  library: express,
  ztrv: ztrvExpress,
  newApp: () => express().set('env', 'test'),
  listenerOf: (app) => app,
  headerOf: (request, name) => request.get(name),
  parser: () => express.json({ type: (request) => isJson(request.get('content-type')), limit: '2mb' }),
  route: (handler) => (request, response, next) => {
    const json = isJson(request.get('content-type')) ? request.body : undefined;
    answer(handler, { method: request.method, path: request.originalUrl, json, ztrv: request.ztrv }).then(
      ({ status, headers, body }) => response.status(status).set(headers).send(body),
      next,
    );
  },
});

const koaParts = (Koa) => ({
  family: 'koa',
  ztrv: ztrvKoa,
  newApp: () => Object.assign(new Koa(), { silent: true }),
  listenerOf: (app) => app.callback(),
  headerOf: (ctx, name) => ctx.get(name),
  parser: () => bodyParser({ detectJSON: (ctx) => isJson(ctx.get('content-type')), jsonLimit: '2mb' }),
  route: (handler) => async (ctx) => {
    const json = isJson(ctx.get('content-type')) ? ctx.request.body : undefined;
    const call = { method: ctx.method, path: ctx.originalUrl, json, ztrv: ctx.state.ztrv };
    const { status, headers, body } = await answer(handler, call);
    ctx.status = status;
    ctx.set(headers);
    ctx.body = body;
  },
});

const honoParts = (Hono) => ({
  family: 'hono',
  ztrv: ztrvHono,
  newApp: () => new Hono().onError((_error, c) => c.text('Internal Server Error', 500)),
  listenerOf: (app) => getRequestListener(app.fetch),
  headerOf: (c, name) => c.req.header(name),
  parser: () => async (c, next) => {
    await c.req.arrayBuffer();
    await next();
  },
  route: (handler) => async (c) => {
    const { pathname, search } = new URL(c.req.url);
    const call = { method: c.req.method, path: pathname + search, json: await honoJson(c), ztrv: c.get('ztrv') };
    const { status, headers, body } = await answer(handler, call);
    return c.body(body ?? null, status, headers);
  },
});

const fastifyParts = {
  family: 'fastify',
  ztrv: ztrvFastify,
  newApp: fastifyApp,
  listenerOf: (app) => app.listener,
  headerOf: (request, name) => request.headers[name],
  // Fastify has parsed the body before any of these hooks.
  parser: () => async () => {},
  route: (handler) => async (request, reply) => {
    const json = isJson(request.headers['content-type']) ? request.body : undefined;
    const call = { method: request.method, path: request.originalUrl, json, ztrv: request.ztrv };
    const { status, headers, body } = await answer(handler, call);
    return reply.code(status).headers(headers).send(body);
  },
};

const honoJson = ({ req }) => (isJson(req.header('content-type')) ? req.json() : undefined);

async function answer(handler, call) {
  const { status = 200, headers = {}, body, release, pending } = await handler(call);
  if (pending) await call.ztrv.pending(pending);
  if (release) await call.ztrv.release(release);
  return { status, headers, body };
}

export async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

const guardFirst = ({ app, guard, parser, route }) => app.use(guard()).use(parser()).use(route);
export const parserFirst = ({ app, guard, parser, route }) => app.use(parser()).use(guard()).use(route);

export function targetOf(name, parts) {
  /** `mount` builds the application. Each call of its `guard` is one more `ztrv()`, with any options changed. */
  async function start({ options, handler, mount = guardFirst }) {
    const guards = [];
    function guard(changes) {
      guards.push(parts.ztrv({ ...options, ...changes }));
      return guards.at(-1);
    }
    const app = parts.newApp();
    mount({ ...parts, app, guard, route: parts.route(handler) });
    const server = await listen(parts.listenerOf(app));
    return {
      url: server.url,
      verifier: guards[0].verifier,
      close: () => Promise.all([server.close(), ...guards.map((each) => each.close())]),
    };
  }
  return { name, start, ...parts };
}

export const FRAMEWORKS = [
  targetOf('Express 4', expressParts(express4)),
  targetOf('Express 5', expressParts(express5)),
  targetOf('Koa 2', koaParts(Koa2)),
  targetOf('Koa 3', koaParts(Koa3)),
  targetOf('Hono 4', honoParts(Hono4)),
  targetOf('Hono 5', honoParts(Hono5)),
  targetOf('Fastify 5', fastifyParts),
];
