import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { hasRedisServer } from 'harness';
import { eventually } from '../support/eventually.js';
import { budget, open, recurrence, root } from '../support/signing/mandates.js';
import { temporaryFolder } from '../support/sqlite.js';
import { buildReleased, checkReleasedIsHere } from './released.js';
import { dated, openShop, pair, signedByUser, under, withoutPurchaseId, withPurchaseId } from './shop.js';

checkReleasedIsHere();
if (!hasRedisServer()) throw new Error('The upgrade test needs redis-server on PATH.');

const folder = temporaryFolder();
const programs = { today: join(import.meta.dirname, 'merchant.js') };
beforeAll(() => {
  programs.released = buildReleased(folder.path);
}, 600_000);
afterAll(folder.stop);

const REPLAYED = 'mandate_replayed';
const VIOLATED = 'constraint_violated';
const singleUse = (kind) => root(open(kind), dated());
const recurring = (...limits) => root(open('payment', limits), dated());
const tenDollars = () => recurring(recurrence('ON_DEMAND'), budget(10));
const outcomeAt = async (merchant, ...call) => (await merchant.pay(...call)).outcome;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const IN_A_HEADER = Object.entries({
  'a ZTRV mandate with a purchase id': withPurchaseId,
  "a user's checkout mandate": () => signedByUser('checkout'),
  "a user's payment mandate": () => signedByUser('payment'),
  'a checkout under a single-use open mandate': () => under(singleUse('checkout'), 'checkout'),
  'a payment under a recurring open mandate': () => under(recurring(recurrence('ON_DEMAND')), 'payment'),
});
const UNNAMED = ['a ZTRV mandate', withoutPurchaseId];
const NAMED_PURCHASES = [...IN_A_HEADER, ['a pair of mandates', pair]];
const PURCHASES = [UNNAMED, ...NAMED_PURCHASES];
/** A retry repeats its body, so only these can be signed afresh for one. */
const RETRIED = [UNNAMED, ...IN_A_HEADER];
/** The released build cannot read today's record of a key, and refuses. The agent's next try may reach another node. */
const UNREADABLE = /^(mandate_replayed|idempotency_conflict)$/;

describe.each([
  ['released', 'today'],
  ['today', 'released'],
])('first on %s, then on %s', (firstBuild, secondBuild) => {
  let [shop, first, second, today] = [];
  beforeAll(async () => {
    shop = await openShop();
    first = await shop.start(programs[firstBuild]);
    second = await shop.start(programs[secondBuild]);
    today = firstBuild === 'today' ? first : second;
  });
  afterAll(() => shop.stop());

  const isAnswered = secondBuild === 'today';

  /** Leaves a handler at work on the first build. */
  async function begin(purchase, key) {
    const answering = first.pay(purchase, { key, handler: 'wait' });
    const id = await eventually(() => shop.runsOf(purchase)[0] ?? false);
    return { id, finish: () => first.ask('resume').then(() => answering) };
  }

  test.each(PURCHASES)('%s runs once', async (_, make) => {
    const purchase = make();
    expect(await outcomeAt(first, purchase)).toBe('ran');
    expect(await outcomeAt(second, purchase)).toBe(REPLAYED);
    expect(await outcomeAt(second, purchase, { key: randomUUID() })).toBe(REPLAYED);
    expect(shop.runsOf(purchase)).toHaveLength(1);
  });

  test.each(NAMED_PURCHASES)('%s runs once, though it is signed afresh', async (_, make) => {
    const purchase = make();
    expect(await outcomeAt(first, purchase, { key: randomUUID() })).toBe('ran');
    expect(await outcomeAt(second, purchase.signedAfresh())).toBe(REPLAYED);
    expect(await outcomeAt(second, purchase.signedAfresh(), { key: randomUUID() })).toBe(REPLAYED);
    expect(shop.runsOf(purchase)).toHaveLength(1);
  });

  test.each(RETRIED)('a retry of %s under its Idempotency-Key never runs', async (_, make) => {
    const [purchase, key] = [make(), randomUUID()];
    const { finish } = await begin(purchase, key);
    for (const retry of [purchase, purchase.signedAfresh()]) {
      expect(await outcomeAt(second, retry, { key })).toMatch(isAnswered ? 'request_in_progress' : UNREADABLE);
    }

    const { answer } = await finish();
    const stored = { outcome: 'stored answer', answer };
    for (const retry of [purchase, purchase.signedAfresh()]) {
      expect(await second.pay(retry, { key })).toMatchObject(
        isAnswered ? stored : { outcome: expect.stringMatching(UNREADABLE) },
      );
      expect(await first.pay(retry, { key })).toMatchObject(stored);
    }
    expect(shop.runsOf(purchase)).toHaveLength(1);
  });

  test.each(['checkout', 'payment'])('a single-use open %s mandate buys one cart', async (kind) => {
    const openMandate = singleUse(kind);
    expect(await outcomeAt(first, under(openMandate, kind))).toBe('ran');
    expect(await outcomeAt(second, under(openMandate, kind))).toBe(REPLAYED);
  });

  test('an open mandate that was declined buys one more cart', async () => {
    const openMandate = singleUse('payment');
    expect(await outcomeAt(first, under(openMandate, 'payment'), { handler: 'decline' })).toBe('ran');
    expect(await outcomeAt(second, under(openMandate, 'payment'))).toBe('ran');
    expect(await outcomeAt(first, under(openMandate, 'payment'))).toBe(REPLAYED);
  });

  test.each(NAMED_PURCHASES)('after a decline, %s runs once more, under a new id', async (_, make) => {
    const purchase = make();
    await first.pay(purchase, { key: randomUUID(), handler: 'decline' });
    expect(await outcomeAt(second, purchase)).toBe(REPLAYED);
    expect(await outcomeAt(second, purchase.signedAfresh())).toBe('ran');
    expect(await outcomeAt(first, purchase.signedAfresh())).toBe(REPLAYED);
    expect(new Set(shop.runsOf(purchase)).size).toBe(2);
  });

  test.each(PURCHASES)('after a challenge, %s runs once more, under a new id', async (_, make) => {
    const purchase = make();
    await first.pay(purchase, { handler: 'challenge' });
    expect(await outcomeAt(second, purchase)).toBe('ran');
    expect(await outcomeAt(first, purchase)).toBe(REPLAYED);
    expect(new Set(shop.runsOf(purchase)).size).toBe(2);
  });

  describe.each(['first', 'second'])('a release by id on the %s', (where) => {
    test.each(NAMED_PURCHASES)('frees %s once, however often it is sent', async (_, make) => {
      const purchase = make();
      const { id, finish } = await begin(purchase, randomUUID());
      expect(await { first, second }[where].ask(`release/${id}`)).toBe(true);
      expect(await today.ask('unresolved')).not.toContain(id);
      const paid = await second.pay(purchase.signedAfresh());
      expect(paid.outcome).toBe('ran');
      expect(paid.id).not.toBe(id);

      await finish();
      for (const merchant of [first, second]) {
        await merchant.ask(`release/${id}?reuse`);
        expect(await merchant.ask(`inspect/${id}`)).toMatchObject({ state: 'released' });
        expect(await merchant.ask(`inspect/${paid.id}`)).toMatchObject({ state: 'spent' });
        expect(await outcomeAt(merchant, purchase.signedAfresh())).toBe(REPLAYED);
      }
      expect(shop.runsOf(purchase)).toEqual([id, paid.id]);
    });
  });

  test('an attempt whose process died is settled by today, and its retries get that answer', async () => {
    const [purchase, key] = [withPurchaseId(), randomUUID()];
    const dying = await shop.start(programs[firstBuild]);
    const lost = dying.pay(purchase, { key, handler: 'wait' }).catch(() => {});
    const id = await eventually(() => shop.runsOf(purchase)[0] ?? false);
    await Promise.all([dying.stop(), lost]);

    expect(await today.ask(`settle/${id}`)).toBe(true);
    for (const merchant of [first, today]) {
      expect(await merchant.pay(purchase, { key })).toMatchObject({
        outcome: 'stored answer',
        answer: { body: { settled: id } },
      });
    }
    expect(shop.runsOf(purchase)).toEqual([id]);
  });

  test('a budget is spent to the last cent by both, and no further', async () => {
    const openMandate = tenDollars();
    const pay = (merchant, amount, options) => outcomeAt(merchant, under(openMandate, 'payment', amount), options);
    expect([await pay(first, 400), await pay(second, 601), await pay(second, 300)]).toEqual(['ran', VIOLATED, 'ran']);
    for (const merchant of [first, second]) expect(await pay(merchant, 300, { handler: 'decline' })).toBe('ran');
    expect([await pay(first, 301), await pay(first, 300), await pay(second, 1)]).toEqual([VIOLATED, 'ran', VIOLATED]);
  });

  test('a payment that both release by id goes back to its budget once', async () => {
    const openMandate = tenDollars();
    const pay = (merchant, amount) => merchant.pay(under(openMandate, 'payment', amount));
    const { id } = await pay(first, 400);
    await pay(second, 600);
    for (const merchant of [first, second, first]) expect(await merchant.ask(`release/${id}`)).toBe(true);
    for (const merchant of [first, second]) expect((await pay(merchant, 401)).outcome).toBe(VIOLATED);
    expect((await pay(second, 400)).outcome).toBe('ran');
  });

  test("a release of the other build's payment gives back no more than it took", async () => {
    const openMandate = tenDollars();
    const pay = (merchant, amount) => merchant.pay(under(openMandate, 'payment', amount));
    const { id } = await pay(first, 400);
    await pay(second, 600);
    for (const merchant of [second, first]) expect(await merchant.ask(`release/${id}`)).toBe(true);
    expect((await pay(first, 401)).outcome).toBe(VIOLATED);
    // The released build cannot return today's payment to a budget.
    expect((await pay(first, 400)).outcome).toBe(secondBuild === 'today' ? 'ran' : VIOLATED);
  });

  test.each([
    ['a count', recurrence('ON_DEMAND', 1)],
    ['a period', recurrence('ANNUALLY')],
  ])('%s is shared', async (_, limit) => {
    const openMandate = recurring(limit);
    expect(await outcomeAt(first, under(openMandate, 'payment'))).toBe('ran');
    expect(await outcomeAt(second, under(openMandate, 'payment'))).toBe(VIOLATED);
  });

  describe('racing', () => {
    const ROUNDS = 8;
    /** Sends all at once, to each build in turn, and counts those that ran. */
    async function race(purchases, options) {
      const outcomes = await Promise.all(
        purchases.map((each, index) => outcomeAt([first, second][index % 2], each, options)),
      );
      return outcomes.filter((outcome) => outcome === 'ran').length;
    }

    test.each(PURCHASES)('one copy of %s runs, and one try under a key', async (_, make) => {
      for (let round = 0; round < ROUNDS; round++) {
        const [copied, retried] = [make(), make()];
        expect(await race(times(4, () => copied))).toBe(1);
        expect(await race(times(4, retried.signedAfresh), { key: randomUUID() })).toBe(1);
        expect([copied, retried].flatMap(shop.runsOf)).toHaveLength(2);
      }
    });

    test.each(NAMED_PURCHASES)('one signing of %s runs', async (_, make) => {
      for (let round = 0; round < ROUNDS; round++) expect(await race(times(4, make().signedAfresh))).toBe(1);
    });

    test('one cart gets a single-use open mandate', async () => {
      for (const openMandate of times(ROUNDS, () => singleUse('payment'))) {
        expect(await race(times(4, () => under(openMandate, 'payment')))).toBe(1);
      }
    });

    test('ten of sixteen payments of a dollar get a budget of ten', async () => {
      for (const openMandate of times(ROUNDS, tenDollars)) {
        const purchases = times(16, () => under(openMandate, 'payment', 100));
        await race(purchases);
        // One that lost its turn was refused for now, and would be sent again.
        for (const purchase of purchases) await second.pay(purchase);
        expect(purchases.flatMap(shop.runsOf)).toHaveLength(10);
      }
    });
  });
});

test('a fleet is upgraded and rolled back, a process at a time, and remembers all that it ran', async () => {
  const shop = await openShop();
  const start = async (build) => ({ ...(await shop.start(programs[build])), build });
  try {
    const fleet = await Promise.all(times(2, () => start('released')));
    const openMandate = recurring(recurrence('ON_DEMAND'), budget(8));
    const bought = [];
    for (const [step, build] of ['today', 'today', 'released', 'released'].entries()) {
      for (const merchant of fleet) {
        for (const purchase of [withoutPurchaseId(), withPurchaseId(), under(openMandate, 'payment', 100)]) {
          bought.push({ purchase, key: randomUUID(), ranOn: merchant.build });
          expect(await outcomeAt(merchant, purchase, bought.at(-1))).toBe('ran');
        }
      }
      await fleet[step % 2].stop();
      const started = await start(build);
      fleet[step % 2] = started;
      for (const { purchase, key, ranOn } of bought) {
        const outcome = await outcomeAt(started, purchase.signedAfresh(), { key });
        expect(outcome).toMatch(build === 'released' && ranOn === 'today' ? UNREADABLE : 'stored answer');
      }
    }
    expect(await outcomeAt(fleet[0], under(openMandate, 'payment', 1))).toBe(VIOLATED);
    expect(bought.flatMap(({ purchase }) => shop.runsOf(purchase))).toHaveLength(bought.length);
  } finally {
    await shop.stop();
  }
});
