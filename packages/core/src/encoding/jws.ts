import { platform } from '#platform';
import type { Signed } from '../model/keys.js';
import { malformed } from '../model/refusal.js';
import { decodeUtf8 } from '../support/bytes.js';
import { isObject, type JsonObject } from '../support/values.js';
import { parseJson } from './json.js';

// jose decodes a token only as it verifies it, asynchronously, and sets no limit on depth. The pipeline parses first.

/** A decoded compact JWS. */
export interface Jws extends Signed {
  payload: JsonObject;
}

const COMPACT_JWS = /^([\w-]+)\.([\w-]+)\.([\w-]*)$/;

export function parseJws(text: string, what: string, maxDepth: number): Jws {
  const [, header, payload, signature] = COMPACT_JWS.exec(text) ?? [];
  if (header === undefined || payload === undefined || signature === undefined) {
    throw malformed(`${what} is not a compact JWS: three base64url parts, joined by dots.`);
  }
  const jws = {
    header: decodeObject(header, `${what}'s header`, maxDepth),
    payload: decodeObject(payload, `${what}'s payload`, maxDepth),
    signingInput: text.slice(0, header.length + 1 + payload.length),
    signature,
  };
  if (jws.header.crit !== undefined) {
    throw malformed(`${what} has a "crit" header, and no JWS extension is supported.`);
  }
  return jws;
}

export function decodeSegment(segment: string, what: string, maxDepth: number): unknown {
  let text: string;
  try {
    // A lone final character encodes no byte. Some decoders skip it and others throw.
    if (segment.length % 4 === 1) throw new RangeError();
    text = decodeUtf8(platform.fromBase64url(segment));
  } catch {
    throw malformed(`${what} is not base64url-encoded UTF-8.`);
  }
  return parseJson(text, what, maxDepth);
}

function decodeObject(segment: string, what: string, maxDepth: number): JsonObject {
  const value = decodeSegment(segment, what, maxDepth);
  if (!isObject(value)) throw malformed(`${what} is not a JSON object.`);
  return value;
}

/** The `typ` header as a media type is compared: without case, and without `application/` (RFC 7515, 4.1.9). */
export function typeOf({ header }: Jws): string {
  return typeof header.typ === 'string' ? header.typ.toLowerCase().replace(/^application\//, '') : '';
}
