const ISO_8601 = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/i;

/**
 * Milliseconds since 1970, or undefined. A date without a time is its first moment, and no zone is UTC.
 * `Date.parse` alone would use the machine's zone, guess at other formats, and roll 30 February into March.
 */
export function parseInstant(value: unknown): number | undefined {
  const [, date, time = '00:00', zone = 'Z'] = (typeof value === 'string' && ISO_8601.exec(value)) || [];
  const midnight = Date.parse(`${date}T00:00Z`);
  if (Number.isNaN(midnight) || new Date(midnight).toISOString().slice(0, 10) !== date) return undefined;
  const instant = Date.parse(`${date}T${time}${zone.toUpperCase().replace(/(\d\d):?(\d\d)/, '$1:$2')}`);
  return Number.isNaN(instant) ? undefined : instant;
}
