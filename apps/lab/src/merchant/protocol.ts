import type { DecisionEvent, Jwk } from '@ztrv/core';

export type Framework = 'express' | 'koa' | 'hono';

/**
 * - `full`: the product.
 * - `context-only`: the product on a store that forgets.
 * - `nonce-only`: jose, then `SET NX` on the nonce.
 * - `baseline`: jose alone, for the signature and the age.
 * - `stock-jwt`: `express-jwt` or `hono/jwt`, which stop no replay.
 */
export type Guard = 'full' | 'context-only' | 'nonce-only' | 'baseline' | 'stock-jwt';

export interface MerchantConfig {
  framework: Framework;
  guard: Guard;
  merchantId: string;
  issuerKey: Jwk;
  checkoutKey: Jwk;
  window: number;
  /** Without it, records are in memory. */
  redisUrl?: string | undefined;
  /** Listens to `onDecision`. */
  timed?: boolean;
  threadPool?: boolean;
}

/** What a merchant has seen since it was last asked. */
export interface Books {
  orders: number;
  /** Of the orders that had one. A label is here as often as the handler ran for it. */
  labels: string[];
  /** Sums of milliseconds, over the accepted decisions. */
  timings: DecisionEvent['timings'];
  cpuMicroseconds: number;
}
