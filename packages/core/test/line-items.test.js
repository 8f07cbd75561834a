import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { disclosed, lines, merchant, open, purchase, root, withheld } from '../../../tests/support/signing/mandates.js';

const requirement = (ids, quantity = 1) => ({ acceptable_items: ids.map((id) => ({ id })), quantity });

function decide(items, cartLines) {
  const chain = root(open('checkout', [{ type: 'checkout.line_items', items }]));
  return merchant().decide(...purchase(chain, 'checkout', { line_items: cartLines }));
}

/** Tries every way of giving each unit a place of its own. */
function fitsByBruteForce([unit, ...units], places) {
  if (unit === undefined) return places.length === 0;
  return places.some((ids, index) => ids.includes(unit) && fitsByBruteForce(units, places.toSpliced(index, 1)));
}

test('line items match exactly when brute force says so', async () => {
  const ids = ['a', 'b', 'c', 'd'];
  const wants = fc.array(fc.tuple(fc.subarray(ids, { minLength: 1 }), fc.integer({ min: 1, max: 2 })), {
    minLength: 1,
    maxLength: 4,
  });
  // Most carts have the right number of units, or the count alone would decide.
  const cases = fc.tuple(wants, fc.constantFrom(0, 0, 0, 0, 0, 0, 1, -1)).chain(([wanted, surplus]) => {
    const places = wanted.flatMap(([acceptable, quantity]) => Array(quantity).fill(acceptable));
    const size = places.length + surplus;
    const units = fc.array(fc.constantFrom(...ids), { minLength: size, maxLength: size });
    return fc.tuple(fc.constant({ wanted, places }), units, fc.boolean());
  });

  const seen = { ok: 0, constraint_violated: 0 };
  const agrees = fc.asyncProperty(cases, async ([{ wanted, places }, units, isSummed]) => {
    const counts = Object.fromEntries(ids.map((id) => [id, units.filter((unit) => unit === id).length]));
    const cartLines = isSummed ? lines(counts) : units.flatMap((id) => lines({ [id]: 1 }));
    const decision = await decide(
      wanted.map((each) => requirement(...each)),
      cartLines,
    );
    expect(decision).toBe(fitsByBruteForce(units, places) ? 'ok' : 'constraint_violated');
    seen[decision]++;
  });
  await fc.assert(agrees, { seed: 5, numRuns: 400 });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(50);
});

test('a 1,000-line cart that defeats a greedy match is accepted', async () => {
  const ids = Array.from({ length: 1000 }, (_, index) => `i${index}`);
  const items = ids.map((id, index) => requirement(index === 999 ? ['i0'] : [id, ids[index + 1]]));
  expect(
    await decide(
      items,
      ids.flatMap((id) => lines({ [id]: 1 })),
    ),
  ).toBe('ok');
});

test('only disclosed items are acceptable, and an empty list allows nothing', async () => {
  const items = [{ acceptable_items: [disclosed({ id: 'tea' }), withheld({ id: 'gin' })], quantity: 1 }];
  expect(await decide(items, lines({ tea: 1 }))).toBe('ok');
  expect(await decide(items, lines({ gin: 1 }))).toBe('constraint_violated');
  expect(await decide([requirement([])], lines({ tea: 1 }))).toBe('constraint_violated');
  expect(await decide([], [])).toBe('constraint_violated');
  expect(await decide([...items, withheld(requirement(['cup']))], lines({ tea: 1 }))).toBe('unresolved_constraint');
});

test.each([[undefined], [[null]], [lines({ tea: '1' })], [lines({ tea: 1, gin: -1, rum: 1 })], [[{ quantity: 1 }]]])(
  'the cart %j matches nothing',
  async (cartLines) => {
    expect(await decide([requirement(['tea'])], cartLines)).toBe('constraint_violated');
  },
);

test.each([
  [undefined],
  [[null]],
  [[{ ...requirement(['tea']), quantity: '1' }]],
  [[{ quantity: 1 }]],
  [[requirement(['tea'], 2), requirement(['gin'], -1)]],
])('the requirements %j cannot be read', async (items) => {
  expect(await decide(items, lines({ tea: 1 }))).toBe('unresolved_constraint');
});

test('an acceptable item without an id is passed over', async () => {
  expect(await decide([{ acceptable_items: [null, { id: 'tea' }], quantity: 1 }], lines({ tea: 1 }))).toBe('ok');
});

test('a line that cannot be read is not passed over, beside one that matches', async () => {
  expect(await decide([requirement(['tea'])], lines({ tea: 1, gin: 'two' }))).toBe('constraint_violated');
});

test('a match is found although the first way that is tried leads nowhere', async () => {
  const items = [requirement(['tea', 'gin']), requirement(['rum', 'tea']), requirement(['rum'])];
  expect(await decide(items, lines({ tea: 1, gin: 1, rum: 1 }))).toBe('ok');
});
