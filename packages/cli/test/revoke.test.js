import { expect, test } from '@jest/globals';
import { redisStore } from '@ztrv/redis';
import { startRedis } from 'harness';
import { endAfterEach } from '../../../tests/support/cleanup.js';
import { describeWithRedis } from '../../../tests/support/redis.js';
import { cart, merchant, open, purchase, recurrence, root } from '../../../tests/support/signing/mandates.js';
import { workplace } from './command.js';

const { ztrv, write } = workplace();
const own = endAfterEach();

describeWithRedis('revoke', () => {
  test('takes a file or a reference, says where it revoked, and turns down a closed mandate', async () => {
    const redis = { url: own(await startRedis()).url, deadlineMs: 10_000 };
    const { verify, decide } = merchant({ store: own(redisStore(redis)), namespace: 'shop' });
    const revoke = (...args) => ztrv(['revoke', ...args, '--config', write('redis.json', { redis }), '--json']);
    const [byText, byReference] = [1, 2].map(() => root(open('payment', [recurrence('ON_DEMAND')])));
    const { chain } = await verify(...purchase(byReference, 'payment'));

    const file = write('open.txt', `${byText}\r\n`);
    expect(await revoke(file, '--namespace', 'shop')).toMatchObject({ exit: 0, json: { ok: true, namespace: 'shop' } });
    expect((await revoke(chain[0].reference)).exit).toBe(0);
    for (const revoked of [byText, byReference])
      expect(await decide(...purchase(revoked, 'payment'))).toBe('mandate_revoked');
    expect(await revoke(root(cart().checkout))).toMatchObject({
      exit: 2,
      stderr: expect.stringContaining('open mandate'),
    });
  });
});
