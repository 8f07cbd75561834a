import { checkoutMandate, issueAp2Mandate, openMandate, presentAp2Mandate } from '@ztrv/agent';
import { verifyReceipt } from '@ztrv/core';
import { approve, complete, fillCart, keysOf } from '../client.js';
import { MERCHANT_ID, type Merchant } from '../stage.js';
import type { Scene } from './scene.js';

// UCP checkouts, completed with AP2 checkout mandates.

export const purchaseAndReplay: Scene = {
  title: 'A purchase, and its replay',
  orders: 1,
  async play(stage, narrator) {
    const { express, koa, hono } = stage;
    const checkout = await fillCart(express, 'beans', 1);
    const mandate = await approve(stage, checkout);
    const reply = await complete(express, checkout, mandate);
    narrator.expect('The user approves coffee beans for $10.00', reply, 'accepted');

    const keys = await keysOf(express);
    const receipt = await verifyReceipt(reply.body.ap2?.checkout_receipt ?? '', { keys, mandate }).catch(() => {});
    const isRight = receipt?.status === 'Success' && receipt.order_id === reply.body.order?.id;
    narrator.check("The agent checks the shop's signed receipt", '', receipt?.status ?? 'invalid', isRight, 'Success');

    narrator.expect('The same mandate, at another server', await complete(koa, checkout, mandate), 'mandate_replayed');
    narrator.expect('And at the third', await complete(hono, checkout, mandate), 'mandate_replayed');
  },
};

export const signedAgain: Scene = {
  title: 'A retry that is signed again',
  orders: 1,
  async play(stage, narrator) {
    const checkout = await fillCart(stage.koa, 'mug', 1);
    const pay = async (merchant: Merchant) => complete(merchant, checkout, await approve(stage, checkout));
    narrator.expect('The user approves a mug', await pay(stage.koa), 'accepted');
    narrator.expect('A new, valid mandate for the same checkout', await pay(stage.hono), 'mandate_replayed');
  },
};

export const openMandateTwice: Scene = {
  title: 'An open mandate, spent twice',
  orders: 1,
  async play({ user, agent, hono, express }, narrator) {
    const oneBag = { id: 'bag', quantity: 1, acceptable_items: [{ id: 'beans', title: 'Coffee beans' }] };
    const limits = openMandate('checkout', {
      holder: agent.publicKey,
      constraints: [{ type: 'checkout.line_items', items: [oneBag] }],
      expiresAt: new Date(Date.now() + 3_600_000),
    });
    const open = await issueAp2Mandate(limits, { key: user.privateKey });
    async function buy(merchant: Merchant, item: string) {
      const checkout = await fillCart(merchant, item, 1);
      const closed = checkoutMandate(checkout.ap2.checkout_jwt);
      const chain = await presentAp2Mandate(open, closed, { key: agent.privateKey, audience: MERCHANT_ID });
      return complete(merchant, checkout, chain);
    }

    narrator.note('The user allows the agent one bag of beans, and leaves.');
    narrator.expect('The agent buys a grinder', await buy(hono, 'grinder'), 'constraint_violated');
    narrator.expect('It buys the beans', await buy(hono, 'beans'), 'accepted');
    narrator.expect('It buys them again, in a new checkout', await buy(express, 'beans'), 'mandate_replayed');
  },
};

export const changedCart: Scene = {
  title: 'A cart that is changed after signing',
  orders: 0,
  async play(stage, narrator) {
    const checkout = await fillCart(stage.express, 'beans', 1);
    const mandate = await approve(stage, checkout);
    narrator.note('The user approves a cart of $10.00. It then grows to four grinders.');
    await fillCart(stage.koa, 'grinder', 4, checkout);
    const reply = await complete(stage.hono, checkout, mandate);
    narrator.expect('The $10.00 mandate, for the $1,000.00 cart', reply, 'mandate_scope_mismatch');
  },
};
