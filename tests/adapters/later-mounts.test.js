import { describe, expect, jest, test } from '@jest/globals';
import { payment } from './behaviour/buyer.js';
import { answerJson, merchantsOn, testClock, watchedStore } from './behaviour/merchant.js';
import { FRAMEWORKS } from './frameworks.js';

/** A handler that does its work, answers, and then lets the request go on. */
const PASSING_ON = {
  express: (work) => (_request, response, next) => {
    response.status(201).json(work());
    next();
  },
  koa: (work) => (ctx, next) => {
    ctx.status = 201;
    ctx.body = work();
    return next();
  },
  fastify: (work) => (_request, reply, done) => {
    reply.code(201).send(work());
    done();
  },
  hono: (work) => (c, next) => {
    c.res = c.json(work(), 201);
    return next();
  },
};

describe.each(FRAMEWORKS)('a second mount on $name', (framework) => {
  const startMerchant = merchantsOn(framework);

  test.each([undefined, 'key-1'])('after the answer, its refusal gives nothing back (key: %s)', async (key) => {
    let charges = 0;
    const charge = PASSING_ON[framework.family](() => ({ charge: ++charges }));
    const mount = ({ app, guard, route }) =>
      app
        .use(guard())
        .use(charge)
        .use(guard({ merchantId: 'another-shop' }))
        .use(route);
    const merchant = await startMerchant({}, { mount });
    const call = await payment({ key, purchaseId: 'p' });

    expect(await merchant.send(call)).toMatchObject({ status: 201, text: '{"charge":1}' });
    expect((await merchant.send(call)).outcome).toBe(key ? '201' : '409 mandate_replayed');
    expect((await merchant.send(await payment({ purchaseId: 'p' }))).outcome).toBe('409 mandate_replayed');
    expect([charges, merchant.runs.length]).toEqual([1, 0]);
  });

  describe('reached after the window has passed', () => {
    function slowlyTo(inner) {
      const clock = testClock();
      const slow = (...args) => {
        clock.advance(70);
        return args.at(-1)();
      };
      const middleware = ['express', 'fastify'].includes(framework.family)
        ? (_request, _response, next) => slow(next)
        : slow;
      const mount = ({ app, guard, route }) => app.use(guard()).use(middleware).use(guard(inner)).use(route);
      return startMerchant({ now: clock.now }, { mount, handler: () => answerJson({}) });
    }

    test('it honours the records that the first mount took', async () => {
      expect((await (await slowlyTo()).send(await payment())).outcome).toBe('200');
    });

    test('it takes no records of its own', async () => {
      const merchant = await slowlyTo({ namespace: 'inner' });
      expect((await merchant.send(await payment())).outcome).toBe('401 mandate_expired');
    });
  });

  test('it does not honour records that a report-only mount took too late', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    const clock = testClock();
    const store = watchedStore(({ isClaim }) => isClaim && clock.advance(70));
    const mount = ({ app, guard, route }) =>
      app
        .use(guard({ dangerouslyReportOnly: true }))
        .use(guard())
        .use(route);
    const merchant = await startMerchant({ now: clock.now, store }, { mount });
    warn.mockRestore();

    expect((await merchant.send(await payment())).outcome).toBe('401 mandate_expired');
    expect(merchant.runs).toHaveLength(0);
  });
});
