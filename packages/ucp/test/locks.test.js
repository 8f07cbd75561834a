import { expect, test } from '@jest/globals';
import { ucpBusiness } from '@ztrv/ucp';
import { startPostgres } from 'harness';
import pg from 'pg';
import { endAfterEach } from '../../../tests/support/cleanup.js';
import { describeWithPostgres } from '../../../tests/support/postgres.js';
import { runSample } from './guide.js';
import { checkoutOf, profileWith, publish, shopKey, WITH_AP2, WITHOUT_AP2 } from './parties.js';

const own = endAfterEach();

test.each([
  ['a row with an id of its own', (id) => ({ id: `row-${id}`, toJSON: () => checkoutOf(id) })],
  ['a row whose id is an object', (id) => ({ ...checkoutOf(id), id: { toJSON: () => id }, version: 1n })],
])('the lock of %s is the one that was written when it was sent', async (_, rowOf) => {
  const [withAp2, without] = [await publish(profileWith(WITH_AP2)), await publish(profileWith(WITHOUT_AP2))];
  const options = { profile: profileWith(WITHOUT_AP2), key: shopKey.privateKey, locks: new Set() };
  const business = ucpBusiness({ ...options, platforms: [withAp2, without] });
  await (await business.negotiate(withAp2)).sign(checkoutOf('locked'));

  const request = { headers: { 'ucp-agent': `profile="${without}"` } };
  const isUnguarded = (id) => business.guardOptions(() => rowOf(id)).skip(request);
  expect([await isUnguarded('locked'), await isUnguarded('ordinary')]).toEqual([false, true]);
});

describeWithPostgres("the guide's locks", () => {
  test('hold a session for every business on the database', async () => {
    const { url } = own(await startPostgres());
    const database = new pg.Pool({ connectionString: url }).on('error', () => {});
    own({ stop: () => database.end() });
    await database.query('CREATE TABLE ap2_locks (id text PRIMARY KEY)');

    async function signedFor(capabilities, id) {
      const platform = await publish(profileWith(capabilities));
      const locks = runSample('ap2_locks', 'locks', { database });
      const options = { profile: profileWith(WITHOUT_AP2), key: shopKey.privateKey, platforms: [platform], locks };
      const { sign } = await ucpBusiness(options).negotiate(platform);
      return 'ap2' in (await sign(checkoutOf(id)));
    }

    expect([await signedFor(WITH_AP2, 'chk_1'), await signedFor(WITH_AP2, 'chk_1')]).toEqual([true, true]);
    expect([await signedFor(WITHOUT_AP2, 'chk_1'), await signedFor(WITHOUT_AP2, 'chk_2')]).toEqual([true, false]);
  });
});
