import { createPublicKey, type JsonWebKey } from 'node:crypto';
import type { RequestListener } from 'node:http';
import type { Options } from '@ztrv/core';
import { importJWK, type JWK } from 'jose';
import { ORDER_HEADER } from '../traffic/shop.js';
import type { Check } from './guards.js';
import type { Framework, MerchantConfig } from './protocol.js';

export interface Parts {
  config: MerchantConfig;
  /** The guard is the product if there are `options`, else `check`, else the framework's stock JWT middleware. */
  options: Options<unknown> | undefined;
  check: Check | undefined;
  order(label: string | undefined, cart: unknown): object;
}

/**
 * One shop on each framework. Whatever the guard, the body is parsed and the same handler answers in JSON.
 * A process loads only its own framework, since some of them patch Node's prototypes.
 */
export const APPS: Record<Framework, (parts: Parts) => Promise<RequestListener>> = {
  async express({ config, options, check, order }) {
    const { default: express } = await import('express');
    const app = express().use(express.json());
    if (options) {
      app.use((await import('@ztrv/express')).ztrv(options));
    } else if (check) {
      app.use(async (request, response, next) => {
        const status = await check(request.get('ztrv-mandate'));
        if (status) response.sendStatus(status);
        else next();
      });
    } else {
      const secret = createPublicKey({ key: config.issuerKey as JsonWebKey, format: 'jwk' });
      app.use((await import('express-jwt')).expressjwt({ secret, algorithms: ['ES256'] }));
    }
    return app.use((request, response) => void response.json(order(request.get(ORDER_HEADER), request.body)));
  },

  async koa({ options, check, order }) {
    const { default: Koa } = await import('koa');
    const app = new Koa().use((await import('@koa/bodyparser')).bodyParser());
    if (options) {
      app.use((await import('@ztrv/koa')).ztrv(options));
    } else if (check) {
      app.use(async (ctx, next) => {
        const status = await check(ctx.get('ztrv-mandate'));
        if (status) ctx.status = status;
        else await next();
      });
    } else {
      throw new Error('The lab has no stock JWT middleware for Koa.');
    }
    app.use((ctx) => {
      ctx.body = order(ctx.get(ORDER_HEADER), ctx.request.body);
    });
    return app.callback();
  },

  async hono({ config, options, check, order }) {
    const app = new (await import('hono')).Hono();
    if (options) {
      app.use((await import('@ztrv/hono')).ztrv(options));
    } else if (check) {
      app.use(async (c, next) => {
        const status = await check(c.req.header('ztrv-mandate'));
        return status ? c.text('Refused', status) : next();
      });
    } else {
      const secret = (await importJWK(config.issuerKey as JWK, 'ES256')) as CryptoKey;
      app.use((await import('hono/jwt')).jwt({ secret, alg: 'ES256' }));
    }
    app.post('*', async (c) => c.json(order(c.req.header(ORDER_HEADER), await c.req.json())));
    return (await import('@hono/node-server')).getRequestListener(app.fetch);
  },
};
