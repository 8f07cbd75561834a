import { issueMandate, payingFetch } from '@ztrv/agent';
import { startProcessor } from '../charging/processor.js';
import { openReconciler } from '../charging/reconciler.js';
import { TASK_ID } from '../client.js';
import { launchProgram } from '../fleet.js';
import { MERCHANT_ID, type Stage } from '../stage.js';
import type { Scene } from './scene.js';

const CHARGING_MERCHANT = new URL('../charging/merchant.js', import.meta.url);

/** An agent with one thing to buy. Each call pays for it, or resumes the payment that it has saved. */
function agentBuying(item: string, { user }: Stage, url: string) {
  const pay = payingFetch({
    agentId: `${item}-agent`,
    authorize: (terms) => issueMandate({ key: user.privateKey, ...terms }),
    purchases: new Map(),
    retries: { attempts: 3 },
  });
  return () => pay(`${url}/buy/${item}`, { merchantId: MERCHANT_ID, taskId: TASK_ID, purchaseId: `my-${item}` });
}

export const inDoubt: Scene = {
  title: 'Two payments in doubt, and how they are finished',
  orders: 2,
  async play(stage, narrator) {
    const see = (action: string, who: string, seen: string, right: string) =>
      narrator.check(action, who, seen, seen === right, right);
    const processor = await startProcessor();
    const merchant = await launchProgram(CHARGING_MERCHANT, { ...stage.variables, SHOP_PROCESSOR_URL: processor.url });
    const reconciler = openReconciler(stage, processor);
    const buyBeans = agentBuying('beans', stage, merchant.url);
    const buyMug = agentBuying('mug', stage, merchant.url);

    narrator.note('A fourth merchant of the shop charges at a processor. Agent A buys beans, and agent B a mug.');
    processor.hangOnNext({ isCharged: true });
    see('The processor charges, and then times out', 'agent A', (await buyBeans()).outcome, 'unknown');
    processor.hangOnNext({ isCharged: false }).then(merchant.kill);
    see('The merchant is killed in its handler, by SIGKILL', 'agent B', (await buyMug()).outcome, 'unknown');

    const attempts = await reconciler.list();
    see('A reconciler, in another process, lists them', '', `${attempts.length} unresolved`, '2 unresolved');
    const [first, second] = await Promise.all(attempts.map(reconciler.finish));
    see("It finds A's charge, and places the order", '', String(first), 'settled');
    see('It finds none for B, and frees the purchase', '', String(second), 'released');

    await merchant.startAgain();
    see('The merchant is back, and A asks again', 'agent A', (await buyBeans()).outcome, 'paid');
    const unpaid = await buyMug();
    see('B asks again, and learns that nothing was charged', 'agent B', unpaid.outcome, 'refused');
    await unpaid.forget();
    see('So B pays with a new mandate', 'agent B', (await buyMug()).outcome, 'paid');

    const fulfilled = await reconciler.fulfilled();
    const ordersFor = (key: string) => fulfilled.filter((id) => id === key).length;
    const books = processor.charges.map(({ item, key }) => `${item}: ${ordersFor(key)}`).join(', ');
    see('The orders for each charge', '', books, 'beans: 1, mug: 1');
    see('The reconciler looks again', '', `${(await reconciler.list()).length} unresolved`, '0 unresolved');

    await Promise.all([merchant.kill(), reconciler.close(), processor.close()]);
  },
};
