// What a retry is told where the first answer cannot simply be sent again.
import { describe, expect, test } from '@jest/globals';
import { payingShop } from '../../../../tests/paying/paying-shop.js';
import { answering, guardedShop, timesOut } from '../../../../tests/support/guarded-shop.js';
import { DAY, merchant, NOW, TASK, ztrvMandate } from '../../../../tests/support/signing/mandates.js';
import { losing, watchedStore } from './watched-stores.js';

const [REPLAYED, EXPIRED] = ['mandate_replayed', 'mandate_expired'];
/** By default, no server accepts a mandate this many seconds after it was signed. */
const LAPSES_AFTER = 76;
const declining = (options) => (result) => result.release(options).then(answering(402));

function requestOf({ mandate, key }) {
  const headers = { 'ztrv-mandate': mandate, 'ztrv-agent-id': TASK.agentId, 'ztrv-task-id': TASK.taskId };
  return new Request('https://shop.example/pay', {
    method: 'POST',
    headers: { ...headers, ...(key && { 'idempotency-key': key }) },
  });
}

describe('an expired mandate that comes again without a key', () => {
  async function retryAfter(first) {
    const shop = payingShop();
    const { id, call } = await first(shop);
    shop.clock.now += 100;
    return { id, ...(await shop.send({ ...call, key: undefined })) };
  }

  test.each([
    ['has paid', ({ pay, signed }) => pay(signed('p'), () => ({ paid: {} })), 'paid', 'completed'],
    ['is in doubt', ({ buy }) => buy('p', undefined, timesOut), 'pending', 'unknown'],
  ])('is told to look the order up if it %s', async (_, first, outcome, state) => {
    const { id, ...retry } = await retryAfter(first);
    const json = { attempt: { id, outcome: state }, content: expect.stringContaining('Look the order up') };
    expect(retry).toMatchObject({ said: REPLAYED, outcome, json });
  });

  test.each([
    ['was declined', ({ buy }) => buy('p', undefined, declining())],
    ['paid under a key, which alone gets its outcome', ({ buy }) => buy('p', 'k')],
    [
      'went through a bare verify, which knows no outcome',
      ({ verifier, signed }, call = signed('p')) => verifier.verify(requestOf(call)).then(() => ({ call })),
    ],
  ])('is only told that it has expired if it %s', async (_, first) => {
    const { said, json } = await retryAfter(first);
    expect([said, json.attempt]).toEqual([EXPIRED, undefined]);
  });

  test("learns nothing of another mandate's attempt at its purchase", async () => {
    const { json } = await retryAfter(({ buy, signed }) => buy('p').then(() => ({ call: signed('p') })));
    expect(json).not.toHaveProperty('attempt');
  });
});

describe('a retry hears that the first try succeeded', () => {
  test.each([
    [201, { succeeded: true }],
    [402, {}],
  ])('once its answer has lapsed, if that was a success: %i', async (status, told) => {
    const { buy, send, verifier, clock } = guardedShop();
    const { id, call } = await buy('p', 'k', answering(status));
    await verifier.settle(id, Response.json({}, { status }));
    clock.now += 2 * DAY;
    const { attempt, content } = (await send(call)).json;
    expect(attempt).toEqual({ id, outcome: 'completed', status, ...told });
    expect(content).toMatch(new RegExp(`status ${status}.*no longer kept`));
  });

  test('in place of an answer that was too large, until the handler doubts it', async () => {
    const { pay, send, signed } = payingShop({ idempotency: { maxAnswerBytes: 1 } });
    const { id, call, payment } = await pay(signed('p', 'k'), () => ({ paid: {} }));
    expect((await send(call)).json.attempt).toEqual({ id, outcome: 'completed', status: 200, succeeded: true });
    await payment.pending();
    expect((await send(call)).json.attempt).toEqual({ id, outcome: 'unknown', status: 200 });
  });

  test('only from the answer itself, while that is kept', async () => {
    const { buy, verifier } = guardedShop();
    const { id, call } = await buy('p', 'k');
    expect((await verifier.verify(requestOf(call))).attempt).toEqual({ id, outcome: 'completed', status: 201 });
  });
});

test('a retry after a bare verify is told to wait for the answer, and later that the outcome is unknown', async () => {
  const { verifier, clock } = merchant();
  const retry = () => verifier.verify(requestOf(call));
  const call = { mandate: ztrvMandate(), key: 'k' };
  const { id } = await retry();
  expect((await retry()).attempt).toStrictEqual({ id, outcome: 'running' });
  clock.now += 60;
  expect((await retry()).attempt).toStrictEqual({ id, outcome: 'unknown' });
});

test('a decline is still the answer under its key once the freed mandate has paid under another', async () => {
  const { buy, send } = guardedShop();
  const { call, json } = await buy('p', 'k', declining({ reuse: true }));
  expect((await send({ ...call, key: 'other' })).said).toBe('ran');
  expect(await send(call)).toMatchObject({ said: 'replayed', json });
});

test('a key whose handler gave a 499 is free again after a release', async () => {
  const { buy, verifier } = guardedShop();
  await verifier.release((await buy('p', 'k', answering(499))).id);
  expect((await buy('p', 'k')).said).toBe('ran');
});

describe('a retry that is signed afresh', () => {
  test('hears of a release from the moment that no server can accept its mandate', async () => {
    const { buy, send, signed, verifier, clock } = guardedShop();
    const retry = signed('p', 'k');
    await verifier.release((await buy('p', 'k', timesOut)).id);
    clock.now = NOW + LAPSES_AFTER - 1;
    expect(await send(retry)).toMatchObject({ said: EXPIRED, outcome: undefined });
    clock.now = NOW + LAPSES_AFTER;
    expect(await send(retry)).toMatchObject({ said: EXPIRED, outcome: 'released' });
  });

  test('is answered without a write once no server can accept its mandate', async () => {
    const store = watchedStore();
    const { buy, send, signed, clock } = guardedShop({ store });
    const retry = signed('p', 'k');
    await buy('p', 'k');
    clock.now += LAPSES_AFTER;
    expect(await store.writesOf(async () => expect((await send(retry)).said).toBe('replayed'))).toEqual([]);
  });

  test('does not make its purchase last longer', async () => {
    const { buy, clock } = guardedShop({ purchaseRetention: 2 * DAY });
    await buy('p', 'k');
    clock.now += DAY / 2;
    expect((await buy('p', 'k')).said).toBe('replayed');
    clock.now = NOW + 2 * DAY + 1;
    expect((await buy('p')).said).toBe('ran');
  });

  test('does not come to hold a purchase that another attempt had at the time', async () => {
    const { buy, verifier } = guardedShop();
    const [first, other] = [await buy('p', 'k', timesOut), await buy('q', undefined, timesOut)];
    await buy('q', 'k');
    await verifier.release(other.id);
    await verifier.settle(first.id, Response.json({}));
    expect((await buy('q')).said).toBe('ran');
  });

  test('brings back no released id of its new purchase', async () => {
    const { buy, verifier } = guardedShop();
    const released = [(await buy('q', undefined, declining())).id, (await buy('q', undefined, declining())).id];
    const { id } = await buy('p', 'k', timesOut);
    await buy('q', 'k');
    await verifier.release(id);
    const again = await buy('q');
    expect([again.said, released.includes(again.id)]).toEqual(['ran', false]);
  });
});

describe('after damage to the store, a retry', () => {
  async function paid(handler) {
    const store = watchedStore();
    const shop = guardedShop({ store });
    return { ...shop, store, ...(await shop.buy('p', 'k', handler)) };
  }

  test('whose payment is lost is told that the outcome is unknown', async () => {
    const { store, send, id, call } = await paid(timesOut);
    store.damage = losing('payment');
    expect(await send(call)).toMatchObject({ outcome: 'pending', json: { attempt: { id, outcome: 'unknown' } } });
  });

  test('whose payment and key are lost is not told that nothing was charged', async () => {
    const { store, send, call, clock } = await paid();
    store.damage = losing('payment', 'key');
    clock.now += 100;
    const { said, outcome, json } = await send(call);
    expect([said, outcome, json.never_charged]).toEqual([EXPIRED, undefined, undefined]);
  });

  test('is not told of a release on the word of a later attempt, if the store may have gone back in time', async () => {
    const { store, buy, send, call } = await paid(declining());
    await buy('p', 'other');
    expect((await send(call)).outcome).toBe('released');
    store.lostAt = NOW;
    expect((await send(call)).outcome).toBe('pending');
  });

  describe('whose handler answered only after a release and a later attempt', () => {
    async function afterLoss(answerLate) {
      const store = watchedStore();
      const { start, signed, verifier, buy, send, clock } = guardedShop({ store });
      const first = await start(signed('p', 'k'));
      await verifier.release(first.id);
      await buy('p', 'other');
      await answerLate(first);
      store.lostAt = NOW;
      clock.now += 100;
      return send(first.call);
    }

    test('is not left waiting for a decline that is on no list', async () => {
      const retry = await afterLoss(({ result, answer }) => result.release().then(() => answer(402)));
      expect(retry).toMatchObject({ said: EXPIRED, outcome: undefined });
    });

    test('gets an answer that says it was paid after all', async () => {
      expect(await afterLoss(({ answer }) => answer(201))).toMatchObject({ said: 'replayed', outcome: undefined });
    });
  });

  test('whose records have survived a loss gets its answer as final', async () => {
    const { store, send, call } = await paid();
    store.lostAt = NOW;
    expect(await send(call)).toMatchObject({ said: 'replayed', outcome: undefined });
  });

  test('does not run under a key whose record cannot be read', async () => {
    const { store, buy } = await paid(declining());
    store.damage = (text) => losing('key')(text) ?? '{';
    expect((await buy('q', 'k')).said).toBe('idempotency_conflict');
  });

  test('needs the very same mandate if the record of its key names no signer', async () => {
    const { store, buy, send, call } = await paid();
    store.damage = (text) => text.replace(/"origin":"[^"]*",/, '');
    expect([(await send(call)).said, (await buy('p', 'k')).said]).toEqual(['replayed', REPLAYED]);
  });
});
