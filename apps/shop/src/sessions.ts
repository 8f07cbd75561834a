import { authorizeCheckout, type Context, type Jwk, signCheckout } from '@ztrv/core';
import { totalOf } from './cart.js';
import { notFound } from './errors.js';
import type { Table } from './tables.js';
import type { Checkout } from './ucp.js';

export interface Session {
  /** As it is sent: with UCP's detached signature, and with the JWT that an AP2 mandate approves. */
  checkout: Checkout & { ap2: { merchant_authorization: string; checkout_jwt: string } };
  /** What a mandate must agree with. It is the `context` of `ztrv()`. */
  terms: Context;
}

/** Signed checkouts that wait to be paid. Signing one again replaces its terms, and so voids earlier approvals. */
export function sessionsIn(table: Table<Session>, key: Jwk, noun: string) {
  return {
    async sign(unsigned: Checkout): Promise<Session['checkout']> {
      const authorized = await authorizeCheckout(unsigned, key);
      const { jwt, hash } = await signCheckout(authorized, key);
      const checkout = { ...authorized, ap2: { ...authorized.ap2, checkout_jwt: jwt } };
      const amount = { amount: totalOf(checkout.line_items), currency: checkout.currency };
      await table.put(checkout.id, { checkout, terms: { checkoutId: checkout.id, checkoutHash: hash, amount } });
      return checkout;
    },

    async find(id: string | undefined): Promise<Session> {
      const session = id && (await table.get(id));
      if (session && Date.parse(session.checkout.expires_at) > Date.now()) return session;
      throw notFound(`There is no such ${noun}, or it has expired.`);
    },
  };
}
