import type { BadMember } from '../support/readers.js';
import * as is from '../support/readers.js';

/**
 * Checks the options of a store. Each reader returns its option's value, or throws an error that ends the sentence
 * 'for "name", …'. An option that has no reader is an error too, since it may be a misspelt one.
 *
 * @example
 * ```ts
 * const { deadlineMs } = readStoreOptions('myStore', options, { deadlineMs: readDeadlineMs });
 * ```
 */
export function readStoreOptions<Read extends object>(
  storeName: string,
  options: unknown,
  readers: { [Name in keyof Read]: (value: unknown) => Read[Name] },
): Read {
  try {
    return is.shape(readers)(options);
  } catch (error) {
    // `reason` lets whoever took the value from a variable or a flag name that instead.
    const { message, reason = message } = error as Partial<BadMember>;
    throw Object.assign(new Error(`ztrv: ${storeName}(): ${message}.`), { reason });
  }
}

/** Reads the `deadlineMs` option that every store has: whole milliseconds, by default 1000. */
export function readDeadlineMs(value: unknown): number {
  return value === undefined ? 1000 : is.count(value);
}
