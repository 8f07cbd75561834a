import { describe, expect, test } from '@jest/globals';
import { bodyParser } from '@koa/bodyparser';
import { payment } from '../adapters/behaviour/buyer.js';
import { withHeaders } from '../adapters/behaviour/client.js';
import { merchantsOn } from '../adapters/behaviour/merchant.js';
import { hosted } from './hosts.js';

// An application on a stand-in request answers the same with the guard before its parser as without one.

const ECHOES = {
  express: ({ library }) => [
    library.json(),
    library.urlencoded({ extended: false }),
    (request, response, next) => (request.path === '/pay' ? response.json({ body: request.body }) : next()),
  ],
  koa: () => [bodyParser(), (ctx) => ctx.path === '/pay' && Object.assign(ctx, { body: { body: ctx.request.body } })],
};

const CALLS = [
  ['JSON', '/pay', 'application/json', '{"a":1}', 200],
  ['a form', '/pay', 'application/x-www-form-urlencoded', 'a=1', 200],
  ['a body that no parser takes', '/pay', 'text/csv', 'a,1', 200],
  ['an unread body for no route', '/nowhere', 'text/csv', 'a,1', 404],
];

const TARGETS = ['serverless-http', '@codegenie/serverless-express'].flatMap((host) =>
  ['Express 4', 'Express 5', 'Koa 3'].map((framework) => hosted(framework, host)),
);

describe.each(TARGETS)('$name', (target) => {
  const startMerchant = merchantsOn(target);

  async function replyTo(call, { isMounted, skip }) {
    function mount(parts) {
      const guard = parts.guard();
      for (const each of [...(isMounted ? [guard] : []), ...ECHOES[target.family](parts)]) parts.app.use(each);
    }
    const { status, text } = await (await startMerchant({ skip }, { mount })).send(call);
    return { status, text };
  }

  test.each(CALLS)('%s', async (_, path, type, body, status) => {
    const call = withHeaders({ ...(await payment({ path, key: 'k' })), body }, { 'content-type': type });
    const without = await replyTo(call, { isMounted: false });
    expect(without.status).toBe(status);
    expect(await replyTo(call, { isMounted: true })).toEqual(without);
    expect(await replyTo(call, { isMounted: true, skip: () => true })).toEqual(without);
  });
});
