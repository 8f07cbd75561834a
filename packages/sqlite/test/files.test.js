import { copyFileSync, mkdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { merchantUsing, sign } from '../../../tests/support/store-merchant.js';
import { backup, DatabaseSync, databaseForEachTest } from './database.js';

const database = databaseForEachTest();

/** Both `ready()` and a payment must fail, and name the file and the cause. */
async function expectUnusable(merchant, cause, path = database.path) {
  const message = (await merchant.verifier.ready().catch((error) => error))?.message;
  expect(message).toMatch(cause);
  expect(message).toContain(path);
  expect(await merchant.decide(sign())).toBe('store_unavailable');
  expect(merchant.errors.join()).toMatch(cause);
}

async function createStore() {
  const store = database.open();
  await store.ready();
  await store.close();
}

describe('a file that cannot be used', () => {
  test('a missing folder is not created, and the same mandate pays once it is there', async () => {
    const path = join(database.folder, 'volume/ztrv.db');
    const [merchant, mandate] = [merchantUsing(database.open({ path })), await sign()];
    await expectUnusable(merchant, /there is no folder .*volume\./, path);
    expect(await merchant.decide(mandate)).toBe('store_unavailable');

    mkdirSync(join(database.folder, 'volume'));
    expect(await merchant.decide(mandate)).toBe('accept');
  });

  test('a folder is no file', async () => {
    mkdirSync(database.path);
    await expectUnusable(merchantUsing(database.open()), /is a folder/);
  });

  test.each([
    ['text', () => writeFileSync(database.path, 'order,amount\n'.repeat(100)), /not a SQLite database/],
    ["another application's database", () => run('CREATE TABLE records (id)'), /another application's database/],
    ['the store of a later release', () => createStore().then(() => run('PRAGMA user_version = 3')), /version 3/],
    ['a store whose tables are damaged', () => createStore().then(damage), /is corrupt/],
  ])('%s is refused, and left as it was', async (_, create, cause) => {
    await create();
    const before = readFileSync(database.path);
    const store = database.open();
    await expectUnusable(merchantUsing(store), cause);
    await store.close();
    expect(readFileSync(database.path).equals(before)).toBe(true);
  });

  function run(sql) {
    const connection = new DatabaseSync(database.path);
    connection.exec(sql);
    // On Node 20 an earlier connection stays open until it is garbage-collected, and would merge the log only then.
    connection.exec('PRAGMA wal_checkpoint(TRUNCATE)');
    connection.close();
  }

  const damage = () => writeFileSync(database.path, readFileSync(database.path).fill(0xff, 4096));

  test('a closed store refuses', async () => {
    const store = database.open();
    await store.close();
    await expectUnusable(merchantUsing(store), /has been closed/);
  });
});

test('once the last store is closed, the file alone holds every record', async () => {
  const [merchant, mandate, path] = [merchantUsing(database.open()), await sign(), join(database.folder, 'moved.db')];
  await merchant.decide(mandate);
  await merchant.verifier.close();
  copyFileSync(database.path, path);
  expect(await merchantUsing(database.open({ path })).decide(mandate)).toBe('mandate_replayed');
});

describe('a file that changes while it is in use', () => {
  async function merchantThatHasSold() {
    const [merchant, mandate] = [merchantUsing(database.open()), await sign()];
    expect(await merchant.decide(mandate)).toBe('accept');
    return { merchant, mandate };
  }

  test.each(['', '-wal', '-shm'])('once ztrv.db%s is deleted, payments are refused', async (suffix) => {
    const { merchant } = await merchantThatHasSold();
    rmSync(database.path + suffix);
    await expectUnusable(merchant, new RegExp(`ztrv.db${suffix} was deleted or replaced`));
  });

  test('a store that was replaced refuses, and its close leaves the new one whole', async () => {
    const { merchant } = await merchantThatHasSold();
    for (const suffix of ['', '-wal', '-shm']) rmSync(database.path + suffix);
    const { mandate } = await merchantThatHasSold();

    await expectUnusable(merchant, /deleted or replaced/);
    await merchant.verifier.close();
    expect(await merchantUsing(database.open()).decide(mandate)).toBe('mandate_replayed');
  });

  test('a copy that is moved over the file is noticed', async () => {
    await createStore();
    copyFileSync(database.path, `${database.path}.copy`);
    const { merchant } = await merchantThatHasSold();
    renameSync(`${database.path}.copy`, database.path);
    await expectUnusable(merchant, /deleted or replaced/);
  });

  test('a file that is moved away and back has lost nothing', async () => {
    const { merchant, mandate } = await merchantThatHasSold();
    renameSync(database.path, `${database.path}.away`);
    expect(await merchant.decide(mandate)).toBe('store_unavailable');
    renameSync(`${database.path}.away`, database.path);
    expect(await merchant.decide(mandate)).toBe('mandate_replayed');
  });

  test('a link is the file that it leads to, until it leads elsewhere', async () => {
    const { mandate } = await merchantThatHasSold();
    const path = join(database.folder, 'link.db');
    symlinkSync(database.path, path);
    const merchant = merchantUsing(database.open({ path }));
    expect(await merchant.decide(mandate)).toBe('mandate_replayed');

    rmSync(path);
    writeFileSync(path, '');
    await expectUnusable(merchant, /deleted or replaced/, path);
  });

  test('an upgrade by a later release stops this one', async () => {
    const { merchant } = await merchantThatHasSold();
    database.connect().exec('PRAGMA user_version = 3');
    await expectUnusable(merchant, /schema version 3.*Upgrade/);
  });

  test('a backup that is restored into it gives store_reset everywhere, until that is lifted', async () => {
    const { merchant: one } = await merchantThatHasSold();
    const copy = join(database.folder, 'backup.db');
    database.connect().exec(`VACUUM INTO '${copy}'`);
    const forgotten = await sign();
    expect(await one.decide(forgotten)).toBe('accept');
    // This one has seen further than the first to notice the loss.
    const { merchant: other } = await merchantThatHasSold();
    for (let more = 0; more < 5; more++) await other.decide(sign());
    await backup(database.connect(copy), database.path);

    for (const merchant of [one, other, merchantUsing(database.open())])
      expect(await merchant.decide(forgotten)).toBe('store_reset');
    expect([one.errors, other.errors]).toEqual([[expect.stringContaining('gone back to an earlier state')], []]);

    const now = () => Date.now() + 12_000;
    expect(await merchantUsing(database.open(), { now }).decide(sign({ now }))).toBe('accept');
    await one.verifier.liftReset();
    expect(await other.decide(sign())).toBe('accept');
  });
});
