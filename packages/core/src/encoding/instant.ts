import type { JsonObject } from '../support/values.js';

const ISO_8601 = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

/**
 * Milliseconds since 1970, or undefined. A date without a time is its first moment, and no zone is UTC.
 * `Date.parse` alone would use the machine's zone, guess at other formats, and roll 30 February into March.
 */
export function parseInstant(value: unknown): number | undefined {
  const [, date, time = '00:00', zone = 'Z'] = (typeof value === 'string' && ISO_8601.exec(value)) || [];
  const midnight = Date.parse(`${date}T00:00Z`);
  if (Number.isNaN(midnight) || new Date(midnight).toISOString().slice(0, 10) !== date) return undefined;
  const offset = zone.toUpperCase().replace(/(\d\d):?(\d\d)?/, (_, hours, minutes = '00') => `${hours}:${minutes}`);
  const instant = Date.parse(`${date}T${time}${offset}`);
  return Number.isNaN(instant) ? undefined : instant;
}

/** A larger number of seconds would be past the year 5000, so it counts milliseconds. */
const MOST_SECONDS = 1e11;

/** A checkout's `expires_at` in seconds, or undefined if it cannot be read. UCP wants text, and shops keep numbers too. */
export function expiryOf({ expires_at: expiry }: JsonObject): number | undefined {
  if (expiry === undefined || expiry === null) return Number.POSITIVE_INFINITY;
  if (typeof expiry === 'number') return expiry > MOST_SECONDS ? expiry / 1000 : expiry;
  const instant = parseInstant(expiry);
  return instant === undefined ? undefined : instant / 1000;
}
