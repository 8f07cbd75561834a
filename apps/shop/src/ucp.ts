import type { Jwk } from '@ztrv/core';
import { CURRENCY, type Line, totalOf } from './cart.js';

// The documents of the Universal Commerce Protocol that the shop serves.

const version = '2026-04-08';
const published = (path: string) => `https://ucp.dev/${version}/${path}`;
const CHECKOUT = 'dev.ucp.shopping.checkout';
const AP2 = 'dev.ucp.shopping.ap2_mandate';
/** Shorter than the day for which ZTRV remembers that a checkout was paid. */
const CHECKOUT_LIFETIME_MS = 6 * 3_600_000;

export function profileOf(endpoint: string, publicKey: Jwk) {
  const described = (spec: string, schema: string) => ({
    version,
    spec: published(`specification/${spec}`),
    schema: published(schema),
  });
  const rest = { ...described('overview', 'services/shopping/rest.openapi.json'), transport: 'rest', endpoint };
  const ap2 = {
    ...described('ap2-mandates', 'schemas/shopping/ap2_mandate.json'),
    extends: CHECKOUT,
    config: { vp_formats_supported: { 'dc+sd-jwt': {} } },
  };
  return {
    ucp: {
      version,
      services: { 'dev.ucp.shopping': [rest] },
      capabilities: { [CHECKOUT]: [described('shopping/checkout', 'schemas/shopping/checkout.json')], [AP2]: [ap2] },
      payment_handlers: {},
    },
    keys: [publicKey],
  };
}

export type Checkout = ReturnType<typeof checkoutOf>;

export function checkoutOf(id: string, merchantId: string, lines: readonly Line[]) {
  const totals = (of: readonly Line[]) => ['subtotal', 'total'].map((type) => ({ type, amount: totalOf(of) }));
  return {
    ucp: { version, capabilities: { [CHECKOUT]: [{ version }], [AP2]: [{ version }] }, payment_handlers: {} },
    id,
    merchant: { id: merchantId },
    status: 'ready_for_complete',
    currency: CURRENCY,
    line_items: lines.map((line, index) => ({ id: `li_${index + 1}`, ...line, totals: totals([line]) })),
    totals: totals(lines),
    links: [],
    expires_at: new Date(Date.now() + CHECKOUT_LIFETIME_MS).toISOString(),
  };
}
