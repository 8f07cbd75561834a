// The shop of the README, through each way in which a payment falls into doubt. `payingFetch` is the agent.
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { memoryStore } from '@ztrv/core';
import { startProcess } from 'harness';
import { serve } from '../agents/loopback.js';
import { MERCHANT, user } from '../agents/parties.js';
import { endAfterEach } from '../support/cleanup.js';
import { eventually } from '../support/eventually.js';
import { unresolvedOf } from '../support/unresolved.js';
import { buyerOfOnePurchase } from './sample/buyer.js';
import { openStore } from './sample/open-store.js';
import { forever, startProcessor } from './sample/processor.js';
import { DURABLE_STORES } from './sample/servers.js';
import { FRAMEWORK_NAMES, shopOn } from './sample/shops.js';

const own = endAfterEach();
const RUNNING_FOR_MS = 60_000;

const paidBy = (charge) => ({ outcome: 'paid', status: 200, json: { charge } });
const declined = (json) => ({ outcome: 'refused', status: 402, json });
const webhook = async ({ url }, reference) =>
  expect((await fetch(`${url}/webhook/${reference}`, { method: 'POST' })).status).toBe(200);
const listEmpties = ({ verifier }) => eventually(async () => expect(await unresolvedOf(verifier)).toEqual([]), 10_000);

/** The shop's clock stands still, so that an attempt which has been asked about once waits for a webhook. */
async function openMarket({ framework, storeName, address, open }, card) {
  const processor = await startProcessor(card);
  const clock = { time: Date.now() };
  const common = { merchantId: MERCHANT, keys: user.publicKey, namespace: randomUUID(), processorUrl: processor.url };
  const errors = [];
  const { buyAt, resendTo } = buyerOfOnePurchase();

  async function openShop(options) {
    const local = { store: await open(), now: () => clock.time, onError: (error) => errors.push(error) };
    const { guard, listener } = await shopOn(framework, { ...common, ...local, ...options });
    return { url: await serve(listener), verifier: own(guard).verifier };
  }

  async function spawnShop() {
    const settings = JSON.stringify({ ...common, framework, storeName, address, time: clock.time });
    const args = [join(import.meta.dirname, 'sample/shop-process.js'), settings];
    const { match, stop } = own(await startProcess(process.execPath, args, { ready: /Listening on (\S+)\.\n/ }));
    return { url: match[1], kill: () => stop('SIGKILL') };
  }

  /** The list empties before the agent asks again, and from then on the agent gets one answer. */
  async function expectEnd(shop, answer, charges) {
    await listEmpties(shop);
    expect(await buyAt(shop)).toMatchObject(answer);
    expect(await resendTo(shop)).toEqual({ status: answer.status, json: answer.json });
    expect([processor.charges(), errors]).toEqual([charges, []]);
  }

  /** A purchase that was declined can be made afresh, and is then charged once. */
  async function expectDeclineThenPayment(shop, json) {
    await expectEnd(shop, declined(json), []);
    processor.card = 'good';
    await (await buyAt(shop)).forget();
    expect(await buyAt(shop)).toMatchObject(paidBy('pi_2'));
    await expectEnd(shop, paidBy('pi_2'), ['pi_2']);
  }

  /** The retry makes the guard ask the processor, which does not know yet. */
  async function buyIntoDoubt(shop, status) {
    const pending = { outcome: 'unknown', status: 202, json: { charge: 'pi_1', status } };
    expect([await buyAt(shop), await buyAt(shop)]).toMatchObject([pending, pending]);
    expect(await unresolvedOf(shop.verifier)).toMatchObject([{ reference: 'pi_1', outcome: 'unknown' }]);
  }

  return { processor, clock, buyAt, openShop, spawnShop, expectEnd, expectDeclineThenPayment, buyIntoDoubt };
}

function whileItLives(marketWith) {
  test('a good card is charged once', async () => {
    const { openShop, buyAt, expectEnd } = await marketWith('good');
    const shop = await openShop();
    expect(await buyAt(shop)).toMatchObject(paidBy('pi_1'));
    await expectEnd(shop, paidBy('pi_1'), ['pi_1']);
  });

  test('a bad card is declined', async () => {
    const { openShop, buyAt, expectDeclineThenPayment } = await marketWith('bad');
    const shop = await openShop();
    expect(await buyAt(shop)).toMatchObject(declined({ charge: 'pi_1' }));
    await expectDeclineThenPayment(shop, { charge: 'pi_1' });
  });

  test('a charge that times out, and is answered with 409, is found to have paid', async () => {
    const { processor, openShop, buyAt, expectEnd } = await marketWith('good');
    const shop = await openShop({ confirmWithinMs: 200 });
    processor.after.confirm = forever;
    expect(await buyAt(shop)).toMatchObject({ outcome: 'unknown', status: 409 });
    await expectEnd(shop, paidBy('pi_1'), ['pi_1']);
  });

  test('3-D Secure is finished by a webhook, which comes twice', async () => {
    const { processor, openShop, buyIntoDoubt, expectEnd } = await marketWith('challenged');
    const shop = await openShop();
    await buyIntoDoubt(shop, 'requires_action');
    processor.finish('pi_1', 'succeeded');
    await Promise.all([webhook(shop, 'pi_1'), webhook(shop, 'pi_1')]);
    await expectEnd(shop, paidBy('pi_1'), ['pi_1']);
    await webhook(shop, 'pi_1');
    await expectEnd(shop, paidBy('pi_1'), ['pi_1']);
  });

  test('a late decline frees the purchase, and its webhook does no harm to the next attempt', async () => {
    const { processor, openShop, buyIntoDoubt, expectDeclineThenPayment, expectEnd } = await marketWith('slow');
    const shop = await openShop();
    await buyIntoDoubt(shop, 'processing');
    processor.finish('pi_1', 'canceled');
    await webhook(shop, 'pi_1');
    await expectDeclineThenPayment(shop, { charge: 'pi_1' });
    await webhook(shop, 'pi_1');
    await expectEnd(shop, paidBy('pi_2'), ['pi_2']);
  });

  test('webhooks that come before track() and before the charge has returned cancel nothing, and lose nothing', async () => {
    const { processor, openShop, buyAt, expectEnd } = await marketWith('slow');
    const shop = await openShop();
    processor.after.create = () => webhook(shop, 'pi_1');
    processor.before.confirm = () => webhook(shop, 'pi_1');
    processor.after.confirm = () => processor.finish('pi_1', 'succeeded') && webhook(shop, 'pi_1');
    expect(await buyAt(shop)).toMatchObject({ outcome: 'unknown', json: { status: 'processing' } });
    await expectEnd(shop, paidBy('pi_1'), ['pi_1']);
  });

  test('with no webhook and no retry, the timer finishes it', async () => {
    const { processor, openShop, buyAt, expectEnd } = await marketWith('challenged');
    const shop = await openShop();
    processor.after.confirm = () => processor.finish('pi_1', 'succeeded');
    expect(await buyAt(shop)).toMatchObject({ outcome: 'unknown', status: 202 });
    await expectEnd(shop, paidBy('pi_1'), ['pi_1']);
  });

  test('of three reconcilers at once, one asks the processor', async () => {
    const { processor, openShop, buyAt, expectEnd } = await marketWith('slow');
    const shops = [await openShop(), await openShop(), await openShop()];
    processor.after.confirm = () => processor.finish('pi_1', 'succeeded');
    expect((await buyAt(shops[0])).outcome).toBe('unknown');
    await Promise.all(shops.flatMap((shop) => [shop.verifier.reconcile(), webhook(shop, 'pi_1')]));
    for (const shop of shops) await expectEnd(shop, paidBy('pi_1'), ['pi_1']);
    expect(processor.calls).toEqual(['create', 'confirm', 'cancelIfIdle']);
  });
}

function whenItIsKilled(marketWith) {
  /** Kills a shop when the processor has come so far, and resolves to the shop that takes over. */
  async function killAt({ processor, clock, spawnShop, openShop, buyAt }, when, step) {
    const doomed = await spawnShop();
    processor[when][step] = () => doomed.kill().then(forever);
    expect(await buyAt(doomed)).toMatchObject({ outcome: 'unknown', status: undefined });

    // On a Cluster, keys that the dead process had reserved are busy until its lease has lapsed.
    const { verifier: waiting } = await openShop({ onError() {} });
    await eventually(() => unresolvedOf(waiting));
    await waiting.close();

    // For all that another process knows, the charge is still running.
    const shop = await openShop();
    expect(await shop.verifier.reconcile()).toEqual({ completed: 0, released: 0, unresolved: 1 });
    expect(await buyAt(shop)).toMatchObject({ outcome: 'unknown', code: 'wait', refusalCode: 'request_in_progress' });
    clock.time += RUNNING_FOR_MS + 1000;
    // A process looks at the list when it starts.
    return openShop();
  }

  test('a SIGKILL before track() is declined', async () => {
    const market = await marketWith('good');
    await market.expectDeclineThenPayment(await killAt(market, 'after', 'create'), {});
    expect(market.processor.calls).not.toContain('cancelIfIdle');
  });

  test('a SIGKILL after track() and before the charge is cancelled', async () => {
    const market = await marketWith('good');
    await market.expectDeclineThenPayment(await killAt(market, 'before', 'confirm'), { charge: 'pi_1' });
  });

  test('a SIGKILL after the charge is found to have paid', async () => {
    const market = await marketWith('good');
    await market.expectEnd(await killAt(market, 'after', 'confirm'), paidBy('pi_1'), ['pi_1']);
  });
}

describe('express on the memory store', () =>
  whileItLives((card) => {
    const store = memoryStore();
    return openMarket({ framework: 'express', open: () => store }, card);
  }));

// The frameworks take turns, so that each of them and each store meets every case.
for (const [index, { name: storeName, describe, start }] of DURABLE_STORES.entries()) {
  const framework = FRAMEWORK_NAMES[index % FRAMEWORK_NAMES.length];
  describe(`${framework} on ${storeName}`, () => {
    let server;
    beforeAll(async () => {
      server = await start();
    });
    afterAll(() => server?.stop());

    function marketWith(card) {
      const { address } = server;
      return openMarket({ framework, storeName, address, open: () => openStore(storeName, address) }, card);
    }
    whileItLives(marketWith);
    whenItIsKilled(marketWith);
  });
}
