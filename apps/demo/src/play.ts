import { countOrders } from './client.js';
import { Narrator, paint, say } from './narrator.js';
import { changedCart, openMandateTwice, purchaseAndReplay, signedAgain } from './scenes/checkouts.js';
import { inDoubt } from './scenes/in-doubt.js';
import { lostAnswer, race, redirect, stolenMandate } from './scenes/one-call.js';
import { restart } from './scenes/restart.js';
import { subscription } from './scenes/subscription.js';
import type { Stage } from './stage.js';

const SCENES = [
  purchaseAndReplay,
  race,
  restart,
  redirect,
  signedAgain,
  openMandateTwice,
  changedCart,
  subscription,
  stolenMandate,
  lostAnswer,
  inDoubt,
];

/** Resolves to whether every decision, and every count of orders, was right. */
export async function playScenes(stage: Stage): Promise<boolean> {
  const narrator = new Narrator();
  let orders = 0;
  for (const [index, scene] of SCENES.entries()) {
    say(`\n${paint('bold', `${index + 1}. ${scene.title}`)}`);
    await scene.play(stage, narrator);
    const before = orders;
    orders = (await countOrders(stage.express)) + (await countOrders(stage.other));
    const added = orders - before;
    narrator.check('Orders', '', `${added} new, ${orders} in all`, added === scene.orders, `${scene.orders} new`);
  }

  const { checks, wrong } = narrator;
  say();
  say(
    wrong === 0
      ? paint('green', `All ${checks} checks are right: ${orders} orders, each from its own authorisation.`)
      : paint('red', `${wrong} of ${checks} checks are WRONG.`),
  );
  return wrong === 0;
}
