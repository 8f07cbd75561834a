import type { RouterContext } from '@koa/router';
import { createVerifier } from '@ztrv/core';
import { ztrv as forExpress } from '@ztrv/express';
import { ztrv as forHono } from '@ztrv/hono';
import { ztrv as forKoa } from '@ztrv/koa';
import type { Request as ExpressRequest } from 'express';
import type { Context as HonoContext } from 'hono';
import type { Context as KoaContext } from 'koa';
import { typeOf } from './same.js';

createVerifier({ context: (request) => void typeOf(request).is<Request>(true) });
forExpress({ context: (request) => void typeOf(request).is<ExpressRequest>(true) });
forKoa({ context: (ctx) => void typeOf(ctx).is<KoaContext>(true) });
forHono({ context: (c) => void typeOf(c).is<HonoContext>(true) });

// A callback may declare the narrower request of its own route.
forExpress({ context: (request: ExpressRequest<{ id: string }>) => ({ checkoutId: request.params.id }) });
forKoa({ context: (ctx: RouterContext<{ user: string }>) => ({ agentId: ctx.state.user }) });
forHono({ context: (c: HonoContext<{ Variables: { user: string } }>) => ({ agentId: c.get('user') }) });

// @ts-expect-error Express has no Fetch request.
forExpress({ context: (request: Request) => ({ scope: request.url }) });
// @ts-expect-error Nor has Koa.
forKoa({ context: (request: Request) => ({ scope: request.url }) });
// @ts-expect-error Hono has one, but inside its context.
forHono({ context: (request: Request) => ({ scope: request.url }) });
