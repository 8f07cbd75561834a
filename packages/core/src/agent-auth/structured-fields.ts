import { type Dictionary, parseDictionary } from 'structured-headers';

/** Undefined for a field that is not a dictionary (RFC 9651). An absent field is an empty one. */
export function dictionaryIn(field = ''): Dictionary | undefined {
  try {
    return parseDictionary(field);
  } catch {
    return undefined;
  }
}
