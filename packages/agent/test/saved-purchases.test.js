import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { issueMandate } from '@ztrv/agent';
import fc from 'fast-check';
import { Keyv } from 'keyv';
import { ORDER, stranger, user } from '../../../tests/agents/parties.js';
import { answerWith, loseAnswer, loseRequest, newBuyer, openShop } from '../../../tests/agents/shop.js';

const named = { purchaseId: 'order-7' };
const KEY = 'ztrv:["shop","order-7"]';
const FIRST_ORDER = { order: 1, bought: ORDER };
const DAY = 86_400_000;

/** Each `start()` is a new process of one agent, which tries once for each call. */
function agentOn(purchases, shared) {
  const buyers = [];
  return {
    start(options) {
      buyers.push(newBuyer({ purchases, retries: { attempts: 1 }, ...shared, ...options }));
      return buyers.at(-1);
    },
    authorisations: () => buyers.reduce((sum, buyer) => sum + buyer.authorisations, 0),
  };
}

/** A `Map` whose every operation goes through `around(run, method, key)`. */
function intercepted(map, around) {
  const through = (method) => [method, (key, value) => around(() => map[method](key, value), method, key)];
  return Object.fromEntries(['get', 'set', 'delete'].map(through));
}

const away = () => {
  throw new Error('Away.');
};

/** A purchase that was paid, by a process that never learnt of it. */
async function paidUnseen({ map = new Map(), purchases = map, init, ...options } = {}) {
  const shop = await openShop({ faults: [loseAnswer], ...options });
  const agent = agentOn(purchases, { now: options.now });
  const payment = await agent.start().pay(shop.url, { ...named, ...init });
  expect([payment.outcome, shop.orders.length]).toEqual(['unknown', 1]);
  return { shop, agent, map, payment };
}

describe.each([
  ['a Map', () => new Map()],
  ['Keyv', () => new Keyv()],
  ['storage that gives null', () => intercepted(new Map(), async (run) => run() ?? null)],
])('in %s, a purchase', (_, newStorage) => {
  test('is resumed after a restart, whatever the task id and idempotency key', async () => {
    const { shop, agent, payment } = await paidUnseen({ purchases: newStorage() });
    const init = { ...named, taskId: 'task-2', headers: { 'idempotency-key': 'another' } };
    const resumed = await agent.start().pay(shop.url, init);
    expect(resumed).toMatchObject({ outcome: 'paid', idempotencyKey: payment.idempotencyKey });
    expect(await resumed.response.json()).toEqual(FIRST_ORDER);
    expect([agent.authorisations(), shop.orders.length]).toEqual([1, 1]);
  });

  test('keeps its outcome and answer until it is forgotten', async () => {
    const [shop, purchases] = [await openShop(), newStorage()];
    const agent = agentOn(purchases);
    await agent.start().pay(shop.url, named);
    const again = await agent.start().pay(shop.url, named);
    expect([again.outcome, again.response.status, await again.response.json()]).toEqual(['paid', 201, FIRST_ORDER]);
    expect([agent.authorisations(), shop.seen.length]).toEqual([1, 1]);

    await again.forget();
    expect((await purchases.get(KEY)) ?? undefined).toBeUndefined();
    expect(await agent.start().pay(shop.url, named)).toMatchObject({ outcome: 'refused', code: 'mandate_replayed' });
  });

  test('is authorised and sent once by calls at once', async () => {
    const [shop, buyer] = [await openShop(), agentOn(newStorage()).start()];
    const calls = [1, 2, 3, 4].map((task) => buyer.pay(shop.url, { ...named, taskId: `task-${task}` }));
    const answers = (await Promise.all(calls)).map(({ response }) => response.json());
    expect(await Promise.all(answers)).toEqual(Array(4).fill(FIRST_ORDER));
    expect([buyer.authorisations, shop.seen.length]).toEqual([1, 1]);
  });
});

describe('a resumed purchase', () => {
  test('is signed afresh, and is answered after its mandate has expired', async () => {
    let time = Date.now();
    const { shop, agent } = await paidUnseen({ now: () => time, agentAuth: 'required' });
    time += DAY / 2;
    expect(await agent.start().pay(shop.url, named)).toMatchObject({ outcome: 'paid' });
  });

  test('that never arrived is paid while its mandate is fresh, and is unknown after that', async () => {
    for (const [wait, expected] of [
      [0, { outcome: 'paid' }],
      [DAY, { outcome: 'unknown', code: 'mandate_expired' }],
    ]) {
      let time = Date.now();
      const shop = await openShop({ faults: [loseRequest], now: () => time });
      const agent = agentOn(new Map(), { now: () => time });
      await agent.start().pay(shop.url, named);
      time += wait;
      expect(await agent.start().pay(shop.url, named)).toMatchObject(expected);
      expect(agent.authorisations()).toBe(1);
    }
  });

  test.each([
    ['has another key', { key: stranger.privateKey }, {}],
    ['cannot sign', { key: { publicKey: stranger.publicKey, sign: away } }, {}],
    ['is aborted', {}, { signal: AbortSignal.abort() }],
  ])('is unknown to an agent that %s', async (_, options, init) => {
    const { shop, agent } = await paidUnseen();
    expect(await agent.start(options).pay(shop.url, { ...named, ...init })).toMatchObject({ outcome: 'unknown' });
    expect([agent.authorisations(), shop.orders.length]).toEqual([1, 1]);
    expect(await agent.start().pay(shop.url, named)).toMatchObject({ outcome: 'paid' });
  });

  test.each([
    ['body', '', { json: { account: 1 } }],
    ['number, past what a double holds', '', { body: '{"account":9007199254740993}' }],
    ['URL', '?again', {}],
    ['method', '', { method: 'PUT' }],
    ['amount', '', { context: { amount: { amount: 1, currency: 'EUR' } } }],
  ])('is unknown to a call with another %s, which sends nothing', async (_, query, change) => {
    const shop = await openShop({ faults: [loseRequest] });
    const agent = agentOn(new Map());
    const init = { ...named, headers: { 'content-type': 'application/json' } };
    const first = { json: undefined, body: '{"account":9007199254740992}' };
    await agent.start({ authorize: () => 'mandate' }).pay(shop.url, { ...init, ...first });
    const other = { ...init, ...(!change.json && first), ...change };
    const payment = await (await agent.start().pay(shop.url + query, other)).resume();
    expect(payment).toMatchObject({ outcome: 'unknown', error: { message: expect.stringContaining('Repeat that') } });
    expect([agent.authorisations(), shop.seen.length]).toEqual([0, 1]);
  });

  const form = () => {
    const body = new FormData();
    body.set('sku', 'tea');
    return { json: undefined, body };
  };
  const call = (id, params) => ({ json: { jsonrpc: '2.0', id, method: 'call', params } });
  test.each([
    ['the order of members', (id) => ({ json: id === 'a' ? { x: 1, y: 2 } : { y: 2, x: 1 } })],
    ["a form's boundary", form],
    ["MCP's ids", (id) => call(id, { _meta: { id }, arguments: { meta: { 'idempotency-key': id } } })],
    ["A2A's ids", (id) => call(id, { message: { messageId: id, taskId: id } })],
  ])('is sent as it was saved, whatever %s', async (_, initOf) => {
    const { shop, agent } = await paidUnseen({ init: initOf('a') });
    const payment = await agent.start({ judge: () => 'paid' }).pay(shop.url, { ...named, ...initOf('b') });
    expect([payment.outcome, shop.orders.length]).toEqual(['paid', 1]);
    expect(shop.seen[1]['content-digest']).toBe(shop.seen[0]['content-digest']);
  });

  test('is read from format 1', async () => {
    const values = JSON.parse(readFileSync(new URL('saved-purchases-v1.json', import.meta.url), 'utf8'));
    const sent = [];
    const fetch = async (request) =>
      Response.json(sent.push([Object.fromEntries(request.headers), await request.json()]));
    const purchases = new Map(values.map((value) => [`ztrv:${value.name}`, JSON.stringify(value)]));
    const buyer = newBuyer({ purchases, fetch });

    const settled = await buyer.pay('https://shop.example/pay', { purchaseId: 'settled' });
    expect([settled.outcome, await settled.response.json(), sent]).toEqual(['paid', { order: 1 }, []]);
    await buyer.pay('https://shop.example/pay', { purchaseId: 'unsettled', taskId: 'task-2' });
    expect(sent).toMatchObject([[{ 'ztrv-mandate': 'a.b.c', 'ztrv-task-id': 'task-1' }, ORDER]]);
  });
});

describe('what is saved', () => {
  test('is there before the first send, under one key', async () => {
    const purchases = new Map();
    let atSend;
    const fetch = async (request) => {
      atSend = [...purchases].map(([key, value]) => [key, value.includes(request.headers.get('ztrv-mandate'))]);
      return Response.json({});
    };
    await newBuyer({ purchases, fetch }).pay('https://shop.example/pay', named);
    expect(atSend).toEqual([[KEY, true]]);
  });

  test('has no credential, and no mandate once the outcome is known', async () => {
    const credentials = (secret) => ({ authorization: secret, cookie: secret, 'x-shop-pass': secret });
    const answer = (res) => res.cookie('session', 'SECRET').set('mcp-session-id', 'SECRET').json({});
    const { shop, agent, map } = await paidUnseen({ answer, init: { headers: credentials('SECRET') } });
    expect(map.get(KEY)).not.toMatch(/SECRET|signature/);

    await agent.start().pay(shop.url, { ...named, headers: credentials('fresh') });
    expect(shop.seen[1]).toMatchObject(credentials('fresh'));
    expect(map.get(KEY)).not.toContain(shop.seen[0]['ztrv-mandate']);

    await agent.start().pay(shop.url, { purchaseId: 'order-8' });
    expect([...map.values()].join()).not.toContain('SECRET');
  });

  test('leaves out a large answer, and keeps the outcome', async () => {
    const shop = await openShop({ answer: (res) => res.json({ pdf: 'x'.repeat(300_000) }) });
    const agent = agentOn(new Map());
    expect((await agent.start().pay(shop.url, named)).response.status).toBe(200);
    expect(await agent.start().pay(shop.url, named)).toMatchObject({ outcome: 'paid', response: undefined });
  });

  test('keeps a refused purchase from being sent again', async () => {
    const shop = await openShop({ faults: [answerWith(429)] });
    const agent = agentOn(new Map());
    expect(await agent.start().pay(shop.url, named)).toMatchObject({ outcome: 'refused' });
    expect(await agent.start().pay(shop.url, named)).toMatchObject({ outcome: 'refused', attempts: 0 });
    expect(shop.seen).toHaveLength(1);
  });

  const changed = (change) => (value) => JSON.stringify({ ...JSON.parse(value), ...change });
  test.each([
    ['is not a saved purchase', () => ''],
    ['is not a saved purchase', (value) => value.slice(0, -9)],
    ['is not a saved purchase', (value) => JSON.parse(value)],
    ['is not a saved purchase', () => '{"cart":7}'],
    ['has format 2', changed({ version: 2 })],
    ['belongs to another purchase', changed({ name: '["shop","order-8"]' })],
    ['is damaged', changed({ request: { headers: {}, body: '' } })],
    ['is damaged', (value) => value.replace('"ztrv-mandate":"ey', '$&\\n')],
    ['is damaged', changed({ outcome: 'paid', answer: { status: 7, body: '' } })],
  ])('gives unknown, and stays until it is forgotten, if it %s (%#)', async (cause, spoil) => {
    const { shop, agent, map } = await paidUnseen();
    const spoilt = spoil(map.get(KEY));
    map.set(KEY, spoilt);
    const payment = await agent.start().pay(shop.url, named);
    expect(payment).toMatchObject({ outcome: 'unknown', error: { message: expect.stringContaining(cause) } });
    expect([agent.authorisations(), shop.seen.length, map.get(KEY)]).toEqual([1, 1, spoilt]);
    await payment.forget();
    expect(map.size).toBe(0);
  });
});

describe('storage that fails', () => {
  test.each([
    ['throws', (map, isAway) => intercepted(map, (run) => (isAway() ? away() : run()))],
    ['hangs', (map, isAway) => intercepted(map, (run) => (isAway() ? new Promise(() => {}) : run()))],
    ['is behind Keyv, which hides errors', (map, isAway) => keyvOver(map, () => isAway())],
    ['fails only to read, behind Keyv', (map, isAway) => keyvOver(map, (method) => isAway() && method === 'get')],
  ])('gives unknown while it %s, and the purchase is resumed afterwards', async (_, storageOver) => {
    let isAway = false;
    const { shop, agent } = await paidUnseen({ purchases: storageOver(new Map(), () => isAway) });
    isAway = true;
    const retries = { attempts: 10, timeoutMs: 300 };
    const payment = await agent.start({ retries }).pay(shop.url, named);
    expect(payment).toMatchObject({ outcome: 'unknown', attempts: 0, error: expect.any(Error) });

    isAway = false;
    await expect(payment.forget()).rejects.toThrow('Call resume() first');
    expect(await payment.resume()).toMatchObject({ outcome: 'paid' });
    expect([agent.authorisations(), shop.orders.length]).toEqual([1, 1]);
  });

  function keyvOver(map, fails) {
    const store = intercepted(map, (run, method) => (fails(method) ? away() : run()));
    return new Keyv({ store: { ...store, clear() {} } }).on('error', () => {});
  }

  test('hides no purchase by one read that Keyv reports as empty', async () => {
    let failures = 0;
    const map = new Map();
    const { shop, agent } = await paidUnseen({ purchases: keyvOver(map, () => failures-- > 0) });
    failures = 1;
    expect(await agent.start().pay(shop.url, named)).toMatchObject({ outcome: 'paid' });
    expect([agent.authorisations(), shop.orders.length, map.size]).toEqual([1, 1, 1]);
  });

  test.each([away, () => false, () => true])(
    'to save sends nothing, and the next call uses the same mandate (%#)',
    async (fail) => {
      let failures = 1;
      const purchases = intercepted(new Map(), (run, method, key) =>
        method === 'set' && key === KEY && failures-- > 0 ? fail() : run(),
      );
      const [shop, buyer] = [await openShop(), newBuyer({ purchases })];
      await expect(buyer.pay(shop.url, named)).rejects.toThrow('nothing was sent');
      expect(shop.seen).toEqual([]);
      expect([(await buyer.pay(shop.url, named)).outcome, buyer.authorisations]).toEqual(['paid', 1]);
    },
  );

  test.each(['before', 'after'])('%s any one operation costs no second mandate', async (when) => {
    for (let failing = 0, operations = 1; failing < operations; failing++) {
      let isFirstCall = true;
      operations = 0;
      const purchases = intercepted(new Map(), (run) => {
        if (!isFirstCall || operations++ !== failing) return run();
        if (when === 'after') run();
        return away();
      });
      const [shop, buyer] = [await openShop(), newBuyer({ purchases })];
      await buyer.pay(shop.url, named).catch(() => expect(shop.seen).toEqual([]));
      isFirstCall = false;
      const { outcome } = await buyer.pay(shop.url, named);
      expect([failing, outcome, buyer.authorisations, shop.orders.length]).toEqual([failing, 'paid', 1, 1]);
    }
  });

  describe.each([
    ['throws', (map, fails) => intercepted(map, (run, method) => (fails(method) ? away() : run()))],
    ['hides a failed write', (map, fails) => keyvOver(map, (method) => fails(method) && method === 'set')],
    ['hides that it is away', keyvOver],
  ])('to save a refusal, and %s,', (_, storageOver) => {
    /** The merchant turns the first request away, and would take the same one later. */
    async function refusedUnsaved() {
      const shop = await openShop({ faults: [answerWith(429)] });
      const storage = { isBack: false };
      const agent = agentOn(storageOver(new Map(), () => shop.seen.length > 0 && !storage.isBack));
      const buyer = agent.start();
      const payment = await buyer.pay(shop.url, named);
      storage.isBack = true;
      return { shop, agent, buyer, payment };
    }

    test('gives unknown, since a restart sends the purchase again', async () => {
      const { shop, agent, payment } = await refusedUnsaved();
      expect(payment).toMatchObject({ outcome: 'unknown', error: { message: expect.stringContaining('refusal') } });
      expect((await agent.start().pay(shop.url, named)).outcome).toBe('paid');
      expect([(await payment.resume()).outcome, shop.orders.length]).toEqual(['paid', 1]);
    });

    test('gives refused once it is saved, and sends nothing more', async () => {
      const { shop, agent, buyer, payment } = await refusedUnsaved();
      const later = [
        await buyer.pay(shop.url, named),
        await payment.resume(),
        await agent.start().pay(shop.url, named),
      ];
      expect(later.map(({ outcome }) => outcome)).toEqual(['refused', 'refused', 'refused']);
      expect(shop.seen).toHaveLength(1);
    });
  });

  test('to delete makes forget reject, and it can be called again', async () => {
    let isAway = true;
    const map = new Map();
    const purchases = keyvOver(map, (method) => isAway && method === 'delete');
    const payment = await newBuyer({ purchases }).pay((await openShop()).url, named);
    await expect(payment.forget()).rejects.toThrow('could not delete');
    isAway = false;
    await payment.forget();
    expect(map.size).toBe(0);
  });
});

describe('the one mandate', () => {
  test('is not asked for again after a crash before the save, until the purchase is forgotten', async () => {
    const [shop, agent] = [await openShop(), agentOn(new Map())];
    await new Promise((asked) => agent.start({ authorize: () => new Promise(asked) }).pay(shop.url, named));

    const buyer = agent.start();
    const payment = await buyer.pay(shop.url, named);
    expect(payment).toMatchObject({ outcome: 'unknown', error: { message: expect.stringContaining('forget()') } });
    expect([buyer.authorisations, shop.seen.length]).toEqual([0, 0]);
    await payment.forget();
    expect(await buyer.pay(shop.url, named)).toMatchObject({ outcome: 'paid' });
  });

  test('can be asked for again where the user said no', async () => {
    const [shop, purchases] = [await openShop(), new Map()];
    await expect(newBuyer({ purchases, authorize: away }).pay(shop.url, named)).rejects.toThrow('Away.');
    await expect(newBuyer({ purchases }).pay(shop.url, { ...named, signal: AbortSignal.abort() })).rejects.toThrow();
    expect(purchases.size).toBe(0);
  });

  test('is obtained by at most one of three processes, in any order of their operations', async () => {
    let winners = 0;
    const race = fc.asyncProperty(fc.scheduler(), async (scheduler) => {
      const purchases = intercepted(new Map(), (run) => scheduler.schedule(Promise.resolve()).then(run));
      let mandates = 0;
      const sent = new Set();
      const fetch = async ({ headers }) => Response.json(sent.add(headers.get('idempotency-key')).size);
      const options = { purchases, fetch, key: undefined, agentId: 'a', authorize: () => `mandate-${++mandates}` };
      const calls = [1, 2, 3].map(() => newBuyer(options).pay('https://shop.example/pay', named));
      const outcomes = (await scheduler.waitFor(Promise.all(calls))).map(({ outcome }) => outcome);
      expect(mandates).toBeLessThanOrEqual(1);
      expect([sent.size, outcomes.includes('paid'), outcomes.includes('refused')]).toEqual([
        mandates,
        mandates > 0,
        false,
      ]);
      winners += mandates;
    });
    await fc.assert(race, { seed: 1, numRuns: 300 });
    expect(winners).toBeGreaterThan(0);
  });

  test('stays saved after an abort during the approval', async () => {
    const [shop, stop, agent] = [await openShop(), new AbortController(), agentOn(new Map())];
    const authorize = (terms) => issueMandate({ key: user.privateKey, ...terms }).finally(() => stop.abort());
    await expect(agent.start({ authorize }).pay(shop.url, { ...named, signal: stop.signal })).rejects.toThrow();
    expect(shop.seen).toEqual([]);
    expect([(await agent.start().pay(shop.url, named)).outcome, agent.authorisations()]).toEqual(['paid', 0]);
  });
});

describe('forget', () => {
  test('takes effect before the next call, awaited or not, and the old payment sends no more', async () => {
    const shop = await openShop({ faults: [loseRequest] });
    const buyer = agentOn(new Keyv()).start();
    const lost = await buyer.pay(shop.url, named);
    lost.forget();
    expect([(await buyer.pay(shop.url, named)).outcome, buyer.authorisations]).toEqual(['paid', 2]);
    expect([(await lost.resume()).outcome, shop.seen.length]).toEqual(['unknown', 2]);
  });

  test('by one payment keeps every other payment of that purchase from sending it', async () => {
    const shop = await openShop({ faults: [loseRequest, loseRequest] });
    const agent = agentOn(new Map());
    const pay = (taskId) => agent.start().pay(shop.url, { ...named, taskId });
    const [first, second] = [await pay('task-1'), await pay('task-2')];
    await second.forget();
    expect((await pay('task-3')).outcome).toBe('paid');

    const resumed = await first.resume();
    expect([resumed.outcome, shop.orders.length]).toEqual(['unknown', 1]);
    expect(resumed.error.message).toContain('has been forgotten');
  });

  test('by one payment leaves the refusal that another knows', async () => {
    const [shop, buyer] = [await openShop({ faults: [answerWith(429)] }), agentOn(new Map()).start()];
    const first = await buyer.pay(shop.url, named);
    await (await buyer.pay(shop.url, named)).forget();
    expect((await first.resume()).outcome).toBe('refused');
  });

  test('on an old payment leaves a later purchase of the same name', async () => {
    const [shop, purchases] = [await openShop({ faults: Array(3).fill(loseRequest) }), new Map()];
    const pay = () => agentOn(purchases).start().pay(shop.url, named);
    const [first, second] = [await pay(), await pay()];
    await first.forget();
    const later = await pay();
    await Promise.all([first.forget(), second.forget()]);
    expect(purchases.get(KEY)).toContain(later.idempotencyKey);
  });
});

test('bad input is named', async () => {
  expect(() => newBuyer({ purchases: { get() {}, set() {}, del() {} } })).toThrow('"purchases": it must be an object');
  expect(() => newBuyer({ purchases: null })).toThrow('"purchases"');
  await expect(newBuyer({ purchases: new Map() }).pay('https://shop.example/pay')).rejects.toThrow('"purchaseId"');
});
