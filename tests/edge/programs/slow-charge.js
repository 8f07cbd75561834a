import { createVerifier, memoryStore } from '@ztrv/core';
import { ztrv } from '@ztrv/hono';
import { Hono } from 'hono';

const store = memoryStore();
const optionsOf = (env) => ({ merchantId: env.ZTRV_MERCHANT_ID, keys: env.ZTRV_JWKS, store });

/** Two calls to a processor, between which the client hangs up. */
async function charge({ PROCESSOR }) {
  await fetch(`${PROCESSOR}/authorize`);
  await fetch(`${PROCESSOR}/capture`);
  return Response.json({ paid: true }, { status: 201 });
}

const app = new Hono().use(ztrv(optionsOf)).post('/hono', (c) => charge(c.env));

export default {
  fetch: (request, env, ctx) =>
    request.url.endsWith('/hono')
      ? app.fetch(request, env, ctx)
      : createVerifier(optionsOf(env)).handle(request, () => charge(env), ctx),
};
