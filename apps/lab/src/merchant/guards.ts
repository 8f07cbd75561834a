import type { Options, Store } from '@ztrv/core';
import { Redis } from 'ioredis';
import { importJWK, type JWK, jwtVerify } from 'jose';
import { MANDATE_TYPE, PRICE } from '../traffic/shop.js';
import type { MerchantConfig } from './protocol.js';

/** Takes every claim and keeps none, which leaves the product's other checks to stand alone. */
export const forgetfulStore: Store = {
  async transact({ decide }) {
    decide({ values: new Map() });
    return { status: 'done' };
  },
};

export function productOptions({ merchantId, issuerKey, checkoutKey, window, threadPool }: MerchantConfig) {
  return {
    merchantId,
    keys: issuerKey,
    checkoutKeys: checkoutKey,
    window,
    threadPool,
    // Every session costs the same, so only the binding to its own checkout can stop an AP2 mandate.
    context: (_request, { checkoutId }) => (checkoutId === undefined ? undefined : { checkoutId, amount: PRICE }),
  } satisfies Options<unknown>;
}

/** Resolves to the status of a refusal, or to nothing. */
export type Check = (mandate: string | undefined) => Promise<401 | 409 | undefined>;

/** What a careful team would write by hand: the key is imported once, and a tick's commands share one write. */
export async function joseCheck({ guard, issuerKey, window, redisUrl }: MerchantConfig): Promise<Check> {
  const key = await importJWK(issuerKey as JWK, 'ES256');
  const options = { algorithms: ['ES256'], typ: MANDATE_TYPE, maxTokenAge: window };
  const redis = guard === 'nonce-only' ? new Redis(redisUrl as string, { enableAutoPipelining: true }) : undefined;

  return async (mandate = '') => {
    const verified = await jwtVerify(mandate, key, options).catch(() => undefined);
    if (!verified) return 401;
    if (redis && !(await redis.set(`nonce:${verified.payload.nonce}`, '1', 'EX', window, 'NX'))) return 409;
    return undefined;
  };
}
