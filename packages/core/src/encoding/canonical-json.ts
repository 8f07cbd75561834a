// RFC 8785 is JSON.stringify with each object's members in the order of their names. The tests hold this file to the
// `canonicalize` package, whose releases that `require` can load are superseded, and too heavy for a Worker.

const NEEDS_ESCAPE = /[^ !#-[\]-~]/;

/** As `JSON.stringify`, which is slow to start for the short names and digests that are written here. */
export function quoted(text: string): string {
  return NEEDS_ESCAPE.test(text) ? JSON.stringify(text) : `"${text}"`;
}

/** Throws on a value that JSON cannot hold. */
export function canonicalJson(value: unknown): string {
  return textOf(value) ?? noJsonForm();
}

/** Undefined for a value that `JSON.stringify` leaves out. */
function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'number' && !Number.isFinite(value)) noJsonForm();
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const object = value as Record<string, unknown>;
  if (typeof object.toJSON === 'function') return textOf(object.toJSON());
  if (Array.isArray(value)) return `[${Array.from(value, (entry) => textOf(entry) ?? 'null').join()}]`;

  let members = '';
  for (const name of Object.keys(object).sort()) {
    const text = textOf(object[name]);
    if (text !== undefined) members += `${members && ','}${quoted(name)}:${text}`;
  }
  return `{${members}}`;
}

function noJsonForm(): never {
  throw new TypeError('The value has no JSON form.');
}
