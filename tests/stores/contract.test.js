import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { BACKENDS } from '../support/backends.js';
import { eventually } from '../support/eventually.js';
import { describeEachStore } from '../support/stores.js';
import { newKey, read, sign, tillOn, write } from '../support/till.js';

const DONE = { status: 'done' };
const keysOf = (count) => Array.from({ length: count }, newKey);

async function untilDone(store, transaction) {
  while ((await store.transact({ now: Date.now(), ...transaction })).status !== 'done');
}

function contract(openStore) {
  test('gives back exactly the text that was written, to any store on the same data', async () => {
    const values = [
      '1123456789012345678',
      '1000000000000000000',
      '',
      '0',
      'OK',
      'null',
      '=',
      '{"a": 1.0}',
      'é€😀\r\n\0',
    ];
    values.push('x'.repeat(400_000));
    const keys = keysOf(values.length);

    expect(await write(openStore(), Object.fromEntries(keys.map((key, at) => [key, values[at]])))).toEqual(DONE);
    expect(await read(openStore(), [...keys, newKey()])).toEqual([...values, undefined]);
  });

  test('tells apart keys that differ in any one character', async () => {
    const base = 'A'.repeat(20);
    const keys = [base, ...[...base].flatMap((_, at) => [...'Ia'].map((other) => [...base].with(at, other).join('')))];
    const values = keys.map((_, index) => `1${String(index).padStart(18, '0')}`);
    const store = openStore();

    await write(store, Object.fromEntries(keys.map((key, at) => [key, values[at]])));
    expect(await read(store, keys)).toEqual(values);
  });

  test('writes only what was decided', async () => {
    const store = openStore();
    const keys = keysOf(3);
    await write(store, { [keys[0]]: 'kept' });

    await untilDone(store, { keys, decide: () => [{ key: keys[1], value: 'new', keepMs: 60_000 }] });
    expect(await read(store, keys)).toEqual(['kept', 'new', undefined]);
  });

  test('never acts on a wrong guess', async () => {
    const store = openStore();
    const [key, absent] = keysOf(2);
    await write(store, { [key]: 'true' });
    const guess = new Map([
      [key, 'false'],
      [absent, 'false'],
    ]);

    expect(await read(store, [key, absent], { guess })).toEqual(['true', undefined]);
    const decide = ({ values }) => [{ key, value: `was ${values.get(key)}`, keepMs: 60_000 }];
    await untilDone(store, { keys: [key], guess, decide });
    expect(await read(store, [key])).toEqual(['was true']);
  });

  test('lets a record lapse, and never shortens its life', async () => {
    const store = openStore();
    const [long, endless, raised, short] = keysOf(4);
    await write(store, { [long]: 'first' });
    await write(store, { [endless]: 'first' }, { keepMs: Number.POSITIVE_INFINITY });
    await write(store, { [raised]: 'first' }, { keepMs: 100 });
    await write(store, { [raised]: 'second' });
    await write(store, { [long]: 'second', [endless]: 'second', [short]: 'first' }, { keepMs: 100.5 });

    await eventually(async () => (await read(store, [short]))[0] === undefined);
    await sleep(20);
    expect(await read(store, [long, endless, raised])).toEqual(['second', 'second', 'second']);
  });

  test('loses no update when stores race for the same keys, in either order', async () => {
    const stores = [openStore(), openStore()];
    const keys = keysOf(3);
    const decide = ({ values }) =>
      keys.map((key) => ({ key, value: `${Number(values.get(key) ?? 0) + 1}`, keepMs: 60_000 }));
    const count = (_, index) => untilDone(stores[index % 2], { keys: index % 3 ? keys : keys.toReversed(), decide });

    await Promise.all(Array.from({ length: 30 }, count));
    expect(await read(stores[0], keys)).toEqual(['30', '30', '30']);
  });

  test('takes all keys or none, so a loser blocks nothing', async () => {
    const stores = [openStore(), openStore()];
    const shared = newKey();
    const own = keysOf(10);
    const claim = (key, index) => {
      const keys = [key, shared];
      const writes = keys.map((each) => ({ key: each, value: key, keepMs: 60_000 }));
      return untilDone(stores[index % 2], { keys, decide: ({ values }) => (values.size > 0 ? [] : writes) });
    };

    await Promise.all(own.map(claim));
    const [winner, ...held] = await read(stores[0], [shared, ...own]);
    expect(held.filter(Boolean)).toEqual([winner]);
  });

  test('takes more transactions at once than one script does', async () => {
    const store = openStore();
    const keys = keysOf(150);

    expect(await Promise.all(keys.map((key) => write(store, { [key]: key })))).toEqual(keys.map(() => DONE));
    expect(await read(store, keys)).toEqual(keys);
  });

  test('accepts one of 20 copies of a mandate at two verifiers', async () => {
    const tills = [tillOn(openStore()), tillOn(openStore())];
    const mandate = await sign();

    const decisions = await Promise.all(Array.from({ length: 20 }, (_, index) => tills[index % 2].decide(mandate)));
    expect(decisions.sort()).toEqual(['accept', ...Array(19).fill('mandate_replayed')]);
  });

  test('finishes a transaction that is under way when it is closed', async () => {
    const store = openStore();
    const key = newKey();

    const [outcome] = await Promise.all([write(store, { [key]: 'late' }), store.close?.()]);
    expect(outcome).toEqual(DONE);
    expect(await read(openStore(), [key])).toEqual(['late']);
  });
}

describeEachStore('the store contract', contract, Object.keys(BACKENDS));
