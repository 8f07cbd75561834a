// Every JWS header and payload starts with an encoded `{"`, and every disclosure with an encoded `["`.
// The second alternative catches other spacing, and pieces cut from the middle of a token.
const TOKEN_TEXT = /(?:eyJ|WyJ|WyI)[\w.~-]{12,}|[\w.~-]{80,}/g;

/** Removes anything that looks like a mandate, or a part of one, from a text. */
export function redactText(text: string): string {
  return text.replace(TOKEN_TEXT, '[redacted]');
}
