import { describe, expect, test } from '@jest/globals';
import { eventually } from '../support/eventually.js';
import { unresolvedIds, unresolvedOf } from '../support/unresolved.js';
import { approvePayment, cart, payment } from './behaviour/buyer.js';
import { answerJson, merchantsOn } from './behaviour/merchant.js';
import { FRAMEWORKS } from './frameworks.js';

describe.each(FRAMEWORKS)('on $name', (framework) => {
  const startMerchant = merchantsOn(framework);

  test("a processor's error is a throw, whatever status it lends the answer", async () => {
    const handler = () =>
      Promise.reject(Object.assign(new Error('Too many requests.'), { status: 429, statusCode: 429 }));
    const { send, verifier, runs } = await startMerchant({}, { handler });
    expect((await send(await payment())).headers['ztrv-outcome']).toBe('pending');
    expect(await unresolvedIds(verifier)).toEqual([runs[0].ztrv.id]);
  });

  test.each([
    ['an error', { error: { code: -32603, message: 'Timed out.' } }, false],
    ["MCP's isError", { result: { isError: true, content: [] } }, false],
    ["A2A's failed task", { result: { kind: 'task', status: { state: 'failed' } } }, false],
    ['a result', { result: { isError: false, status: { state: 'completed' } } }, true],
  ])('in JSON-RPC, %s in a 200 is resolved only if it is no failure', async (_, response, resolved) => {
    const handler = () => answerJson({ jsonrpc: '2.0', id: 1, ...response });
    const { send, verifier, runs } = await startMerchant({ transport: 'mcp' }, { handler });
    await send({ ...(await payment()), json: { jsonrpc: '2.0', id: 1, method: 'complete_checkout', params: {} } });
    expect((await verifier.inspect(runs[0].ztrv.id)).resolved).toBe(resolved);
  });
});

describe('two mounts that name one payment differently', () => {
  const startMerchant = merchantsOn(FRAMEWORKS[1]);

  async function timedOut(outer, key, isReversed = false) {
    const checkout = await cart();
    const { checkoutId: _, ...terms } = checkout.context;
    const contexts = [() => terms, () => checkout.context];
    if (isReversed) contexts.reverse();
    function mount({ app, guard, route }) {
      app
        .use(guard({ context: contexts[0], ...outer }))
        .use(guard({ context: contexts[1] }))
        .use(route);
    }
    const merchant = await startMerchant({ mandates: 'payment' }, { mount, handler: () => ({ status: 504 }) });
    const call = { headers: { 'ztrv-mandate': await approvePayment(checkout), 'idempotency-key': key } };
    await merchant.send(call);
    return { ...merchant, call, id: merchant.runs[0].ztrv.id };
  }

  test.each([undefined, 'k'])('list only the id that the handler got (key: %s)', async (key) => {
    const { verifier, send, call, id } = await timedOut({}, key);
    expect(await unresolvedIds(verifier)).toEqual([id]);
    expect(await verifier.settle(id, new Response('paid'))).toBe(true);
    expect(await unresolvedIds(verifier)).toEqual([]);
    expect(await send(call)).toMatchObject(key ? { text: 'paid' } : { outcome: '409 mandate_replayed' });
  });

  test.each([false, true])('are both freed by that id (the outer knows more: %s)', async (isReversed) => {
    const { verifier, send, call, id, runs } = await timedOut({}, undefined, isReversed);
    await verifier.release(id, { reuse: true });
    await send(call);
    expect(await unresolvedIds(verifier)).toEqual([runs[1].ztrv.id]);
    expect(runs[1].ztrv.id).not.toBe(id);
  });

  test.each([false, true])(
    "stay spent after a settle, whatever the handler's release (the outer knows more: %s)",
    async (isReversed) => {
      const { verifier, send, call, id, runs } = await timedOut({}, 'k', isReversed);
      await verifier.settle(id, new Response('paid'));
      expect(await runs[0].ztrv.release({ reuse: true })).toBe(false);

      const retry = await send(call);
      expect([retry.text, retry.headers['ztrv-outcome']]).toEqual(['paid', undefined]);
      expect(await verifier.inspect(id)).toMatchObject({ state: 'spent' });
    },
  );

  test("in two namespaces each list their own, and the outer one names the handler's", async () => {
    const { verifier, id } = await timedOut({ namespace: 'outer' }, 'k');
    expect(await unresolvedOf(verifier)).toMatchObject([{ handlerId: id }]);
  });
});

const startOnExpress = merchantsOn(FRAMEWORKS[1]);

test('a mount behind a handler that has answered leaves its stored answer alone', async () => {
  let isPassed = false;
  function mount({ app, guard }) {
    const afterStoring = async () =>
      void (await eventually(() => verifier.inspect(id).then(({ status }) => status === 200)));
    let id;
    const pay = (request, response, next) => {
      id = request.ztrv.id;
      response.send('paid');
      next();
    };
    app
      .use(guard())
      .use(pay)
      .use(guard({ context: afterStoring }));
    app.use(() => {
      isPassed = true;
    });
  }
  const { send, verifier } = await startOnExpress({}, { mount });
  const call = await payment({ key: 'k' });
  await send(call);
  await eventually(() => isPassed);
  expect((await send(call)).text).toBe('paid');
});
