import { type AttemptRecord, createVerifier } from '@ztrv/core';
import { redisStore } from '@ztrv/redis';
import { openShopOnNode } from 'shop/node';
import { MERCHANT_ID, type Stage } from '../stage.js';
import { chargingNamespace } from './namespace.js';
import type { Processor } from './processor.js';

/** Finishes the shop's payments from outside its merchants, with only their store and the processor to go by. */
export function openReconciler({ user, variables }: Stage, processor: Processor) {
  const { shop, store = redisStore({ url: variables.ZTRV_REDIS_URL }) } = openShopOnNode(variables);
  const verifier = createVerifier({
    merchantId: MERCHANT_ID,
    keys: user.publicKey,
    namespace: chargingNamespace(variables),
    store,
  });

  /** It is safe to repeat: an attempt may have its order already. */
  async function fulfil(id: string, item: string) {
    const order = (await shop.listOrders()).orders.find(({ attempt_id }) => attempt_id === id);
    return order ? { order } : shop.buy(item, { kind: 'ztrv', id });
  }

  return {
    async list(): Promise<AttemptRecord[]> {
      const attempts = [];
      // By default, it would leave out the last minute's attempts, whose handlers may be running.
      for await (const attempt of verifier.unresolved({ olderThan: 0 })) attempts.push(attempt);
      return attempts;
    },
    async finish({ id }: AttemptRecord): Promise<'settled' | 'released' | 'unchanged'> {
      const charge = processor.findOrCancel(id);
      if (!charge) return (await verifier.release(id)) ? 'released' : 'unchanged';
      const answer = Response.json(await fulfil(id, charge.item), { status: 201 });
      return (await verifier.settle(id, answer)) ? 'settled' : 'unchanged';
    },
    /** The attempt of each of the shop's orders. */
    fulfilled: async () => (await shop.listOrders()).orders.map(({ attempt_id }) => attempt_id),
    close: verifier.close,
  };
}
