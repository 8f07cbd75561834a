// What the lab's merchants and its agents agree on.

export const SHOP = 'shop.example';
export const OTHER_SHOP = 'other-shop.example';
export const PRICE = { amount: 1999, currency: 'USD' };
export const MANDATE_TYPE = 'ztrv-mandate+jwt';
export const CONTEXT = { agentId: 'agent-1', merchantId: SHOP, scope: 'POST /pay', taskId: 'task-1' };

/** Seconds. Mandates are issued beforehand, and must stay fresh on a slow machine. It changes no cost of a decision. */
export const LONG_WINDOW = 600;

/** Names the authorisation in the merchant's orders. No verifier reads it. */
export const ORDER_HEADER = 'order-label';
