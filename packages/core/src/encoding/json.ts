import { malformed, Refused } from '../model/refusal.js';
import { isObject } from '../support/values.js';

/** Parses untrusted JSON. `what` names it in a refusal: the parser's own message would quote the input. */
export function parseJson(text: string, what: string, maxDepth: number): unknown {
  const value = parseUnchecked(text, what);
  checkJson(value, what, maxDepth);
  return value;
}

/** The value may be too deep to walk, until `checkJson` has passed it. */
export function parseUnchecked(text: string, what: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw malformed(`${what} is not valid JSON.`);
  }
}

const [QUOTE, BACKSLASH, COLON] = [0x22, 0x5c, 0x3a];

/** Whether `text`, which parsed as `value`, names a member twice. Parsers disagree on which of the two counts. */
export function repeatsName(text: string, value: unknown): boolean {
  let written = 0;
  let isInString = false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === BACKSLASH) at++;
    else if (code === QUOTE) isInString = !isInString;
    else if (code === COLON && !isInString) written++;
  }
  return written !== countMembers(value);
}

function countMembers(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  const members = Object.values(value);
  return members.reduce((count: number, member) => count + countMembers(member), isObject(value) ? members.length : 0);
}

/** Makes a parsed value safe to walk recursively, and to canonicalise. */
export function checkJson(value: unknown, what: string, maxDepth: number, depth = 1): void {
  if (typeof value === 'number' && !Number.isFinite(value)) {
    throw malformed(`${what} holds a number that is out of range.`);
  }
  if (typeof value !== 'object' || value === null) return;
  if (depth > maxDepth) throw new Refused('mandate_too_large', `${what} nests more than ${maxDepth} levels deep.`);
  for (const member of Array.isArray(value) ? value : Object.values(value)) {
    if (typeof member !== 'string') checkJson(member, what, maxDepth, depth + 1);
  }
}
