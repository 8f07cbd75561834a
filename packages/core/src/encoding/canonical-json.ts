import { decodeUtf8 } from '../support/bytes.js';

// RFC 8785 is JSON.stringify with each object's members in the order of their names. It is written here as bytes, which
// is what a hash takes: the libraries join strings, and on a large body that costs three times as much as parsing it.
// A test holds it to the `canonicalize` package.

/** Throws on a value that JSON cannot hold. */
export function canonicalJson(value: unknown): string {
  return typeof value === 'string' ? JSON.stringify(value) : decodeUtf8(canonicalBytes(value));
}

/** {@link canonicalJson} in UTF-8. */
export function canonicalBytes(value: unknown): Uint8Array {
  const writer = new Writer();
  writer.value(jsonFormOf(value, ''));
  return writer.written;
}

/** Undefined for what an object leaves out, and an array has as `null`. */
function jsonFormOf(value: unknown, name: string | number): unknown {
  const toJSON = typeof value === 'object' && (value as { toJSON?: unknown } | null)?.toJSON;
  const form = typeof toJSON === 'function' ? toJSON.call(value, String(name)) : value;
  return typeof form === 'function' || typeof form === 'symbol' ? undefined : form;
}

const [QUOTE, BACKSLASH, COMMA, COLON] = [0x22, 0x5c, 0x2c, 0x3a];
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];
const utf8 = new TextEncoder();

class Writer {
  #bytes = new Uint8Array(64);
  #length = 0;
  readonly #ancestors: object[] = [];

  get written(): Uint8Array {
    return this.#bytes.subarray(0, this.#length);
  }

  value(value: unknown): void {
    if (typeof value === 'string') this.#string(value);
    else if (typeof value === 'object' && value !== null) this.#container(value);
    // JSON.stringify would write NaN and the infinities as `null`, and so give them its hash.
    else if (value === null || typeof value === 'boolean' || Number.isFinite(value)) this.#ascii(String(value));
    else throw new TypeError('The value has no JSON form.');
  }

  #container(container: object): void {
    if (this.#ancestors.includes(container)) throw new TypeError('The value contains itself, so it has no JSON form.');
    this.#ancestors.push(container);
    if (Array.isArray(container)) this.#array(container);
    else this.#object(container as Record<string, unknown>);
    this.#ancestors.pop();
  }

  #array(entries: readonly unknown[]): void {
    this.#byte(OPEN_ARRAY);
    for (let index = 0; index < entries.length; index++) {
      if (index > 0) this.#byte(COMMA);
      this.value(jsonFormOf(entries[index], index) ?? null);
    }
    this.#byte(CLOSE_ARRAY);
  }

  #object(members: Record<string, unknown>): void {
    this.#byte(OPEN_OBJECT);
    const start = this.#length;
    for (const name of sorted(Object.keys(members))) {
      const member = jsonFormOf(members[name], name);
      if (member === undefined) continue;
      if (this.#length > start) this.#byte(COMMA);
      this.#string(name);
      this.#byte(COLON);
      this.value(member);
    }
    this.#byte(CLOSE_OBJECT);
  }

  /** Printable ASCII stands for itself. Any other string is escaped by JSON.stringify, as the RFC prescribes. */
  #string(text: string): void {
    const bytes = this.#withRoomFor(text.length + 2);
    let at = this.#length;
    bytes[at++] = QUOTE;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code < 0x20 || code > 0x7e || code === QUOTE || code === BACKSLASH) {
        this.#unicode(JSON.stringify(text));
        return;
      }
      bytes[at++] = code;
    }
    bytes[at++] = QUOTE;
    this.#length = at;
  }

  #unicode(text: string): void {
    // A unit of UTF-16 takes at most three bytes.
    const room = this.#withRoomFor(3 * text.length).subarray(this.#length);
    this.#length += utf8.encodeInto(text, room).written;
  }

  #ascii(text: string): void {
    for (let index = 0; index < text.length; index++) this.#byte(text.charCodeAt(index));
  }

  #byte(byte: number): void {
    this.#withRoomFor(1)[this.#length++] = byte;
  }

  #withRoomFor(more: number): Uint8Array {
    if (this.#length + more > this.#bytes.length) {
      const larger = new Uint8Array(Math.max(4 * this.#bytes.length, this.#length + more));
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    return this.#bytes;
  }
}

/** Up to this many names are sorted by insertion sooner than `sort` has started. */
const FEW = 16;

/** In place, by units of UTF-16. */
function sorted(names: string[]): string[] {
  if (names.length > FEW) return names.sort();
  for (let count = 1; count < names.length; count++) {
    const name = names[count] as string;
    let place = count;
    for (; place > 0 && (names[place - 1] as string) > name; place--) names[place] = names[place - 1] as string;
    names[place] = name;
  }
  return names;
}
