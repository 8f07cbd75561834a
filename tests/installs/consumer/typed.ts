import { generateKey } from '@ztrv/agent';
import { testAgent } from '@ztrv/agent/testing';
import { type Accepted, createVerifier } from '@ztrv/core';
import { ztrv as forExpress } from '@ztrv/express';
import { ztrv as forFastify } from '@ztrv/fastify';
import { ztrv as forHono } from '@ztrv/hono';
import { ztrv as forKoa } from '@ztrv/koa';
import { redisStore } from '@ztrv/redis';
import { ucpBusiness } from '@ztrv/ucp';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';

/** Does not compile for `any`, which is what a missing declaration would give. */
declare function typed<Value>(value: Value, ...proof: 0 extends 1 & Value ? [never] : []): Value;

export async function shop() {
  const results: (Accepted | undefined)[] = [];
  const { options } = await testAgent();
  createVerifier({
    ...options,
    keys: (await generateKey()).publicKey,
    store: redisStore({ url: 'redis://localhost' }),
  });

  express()
    .use(forExpress({ context: (req) => ({ taskId: req.get('task') }) }))
    .post('/pay', (req) => void results.push(typed(req.ztrv)));
  new Koa()
    .use(forKoa({ context: (ctx) => ({ taskId: ctx.get('task') }) }))
    .use((ctx) => results.push(typed(ctx.state.ztrv)));
  Fastify()
    .register(forFastify({ context: (request) => ({ taskId: request.id }) }))
    .post('/pay', async (request) => results.push(typed(request.ztrv)));
  new Hono()
    .use(forHono({ context: (c) => ({ taskId: c.req.header('task') }) }))
    .post('/pay', (c) => c.json(results.push(typed(c.get('ztrv')))));

  const business = ucpBusiness({ profile: { ucp: {} }, key: (await generateKey()).privateKey });
  new Hono().use(business.hono, forHono(typed(business.guardOptions(() => undefined))));

  // @ts-expect-error: a window is a number of seconds
  forExpress({ window: '60' });
}
