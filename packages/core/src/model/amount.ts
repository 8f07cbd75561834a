import { isCount, isObject } from '../support/values.js';

/** A sum of money in minor units, with its ISO 4217 code. */
export interface Amount {
  amount: number;
  currency: string;
}

export function currencyCode(value: unknown): string | undefined {
  return typeof value === 'string' && /^[a-z]{3}$/i.test(value) ? value.toUpperCase() : undefined;
}

/** Returns undefined for anything but a non-negative integer amount with a three-letter currency. */
export function toAmount(value: unknown): Amount | undefined {
  if (!isObject(value)) return undefined;
  const currency = currencyCode(value.currency);
  return currency && isCount(value.amount) ? { amount: value.amount, currency } : undefined;
}
