import { configure } from 'safe-stable-stringify';

// RFC 8785 is JSON.stringify with each object's members in the order of their names, which is what this library writes.
// A test holds it to `canonicalize`, whose current releases `require` cannot load.
const stringify = configure({ bigint: false, circularValue: TypeError });

/** Throws on a value that JSON cannot hold. */
export function canonicalJson(value: unknown): string {
  return stringify(value, refuseNonNumbers) ?? noJsonForm();
}

/** They would be written as `null`, and so have its hash. */
function refuseNonNumbers(_name: string, value: unknown): unknown {
  return typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value)) ? noJsonForm() : value;
}

function noJsonForm(): never {
  throw new TypeError('The value has no JSON form.');
}
