// Every JWS header and payload starts with an encoded `{"`, and every disclosure with an encoded `["`.
// The second alternative catches other spacing, and pieces cut from the middle of a token.
const TOKEN_TEXT = /(?:eyJ|WyJ|WyI)[\w.~-]{12,}|[\w.~-]{80,}/g;
const REDACTED = '[redacted]';

/** Removes anything that looks like a mandate, or a part of one, from a text. */
export function redactText(text: string): string {
  return text.replace(TOKEN_TEXT, REDACTED);
}

/** Members whose value goes whole, whatever it looks like. Span attributes put a prefix before the name. */
const SECRET_NAME = /(?:^|\.)(?:ztrv[-_]mandate|checkout_mandate|checkout_jwt|signature|token)$/i;
const MAX_DEPTH = 32;

/** Returns a copy of a value, such as a log record, headers or an error, without mandates and request signatures. */
export function redact(value: string): string;
export function redact(value: unknown): unknown;
export function redact(value: unknown): unknown {
  return redactWithin(value, []);
}

function redactWithin(value: unknown, parents: readonly object[]): unknown {
  if (typeof value === 'string') return redactText(value);
  if (typeof value !== 'object' || value === null || kindOf(value) === 'Date') return value;
  // Bytes could be a request's body.
  if (ArrayBuffer.isView(value) || kindOf(value) === 'ArrayBuffer') return REDACTED;
  if (parents.includes(value) || parents.length >= MAX_DEPTH) return '[omitted]';

  const within = (member: unknown) => redactWithin(member, [...parents, value]);
  if (kindOf(value) === 'URL') return within(String(value));
  if (Array.isArray(value) || kindOf(value) === 'Set') return [...(value as unknown[])].map(within);
  return Object.fromEntries(
    membersOf(value).map(([name, member]) => [
      redactText(`${name}`),
      SECRET_NAME.test(`${name}`) ? REDACTED : within(member),
    ]),
  );
}

/** Unlike `instanceof`, this knows values from another realm, as under Jest. */
function kindOf(value: object): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

function membersOf(value: object): [unknown, unknown][] {
  const kind = kindOf(value);
  if (['Map', 'Headers', 'URLSearchParams'].includes(kind)) return [...(value as Map<unknown, unknown>)];
  if (kind !== 'Error') return Object.entries(value);
  const { name, message, stack, cause } = value as Error;
  return Object.entries({ ...value, name, message, stack, ...(cause !== undefined && { cause }) });
}
