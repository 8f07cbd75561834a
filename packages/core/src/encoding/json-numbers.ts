// Canonical JSON reads every number as a double, so two numbers that round alike have one hash. A backend that reads
// them exactly would then act on a number that nobody signed.

import { longNumbersIn } from './json-text.js';

/** A double is written in up to this many, and some languages write them all. */
const DOUBLE_DIGITS = 17;
/** Without an exponent, a double holds any number that is written in fewer characters. */
const SHORTEST_ROUNDED = 16;

/** The numbers in a JSON text that say more than their doubles do. */
export function roundedNumbersIn(text: string): string[] {
  return longNumbersIn(text, SHORTEST_ROUNDED).filter(isRounded);
}

/** For a value whose text has gone: whether it has a number that a neighbouring integer would have become too. */
export function hasUnsafeInteger(value: unknown): boolean {
  if (typeof value === 'number') return Math.abs(value) > Number.MAX_SAFE_INTEGER;
  return typeof value === 'object' && value !== null && Object.values(value).some(hasUnsafeInteger);
}

function isRounded(written: string): boolean {
  const value = Number(written);
  const digits = significantDigits(written);
  if (digits === significantDigits(String(value))) return false;
  return value === 0 || hasUnsafeInteger(value) || digits.length > DOUBLE_DIGITS;
}

function significantDigits(number: string): string {
  const digits = (number.split(/e/i)[0] as string).replace(/\D/g, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end).replace(/^0+/, '');
}
