import { platform } from '#platform';
import { type Answer, type HeaderList, headerIn } from '../model/answer.js';
import type { HashAlgorithm } from '../platform/platform.js';

// An answer's digests (RFC 9530) and signatures (RFC 9421). A replay carries those that still hold for it, and no
// others: a client that found a wrong one would take the answer for a forgery.

const DIGEST_HEADERS = ['content-digest', 'repr-digest', 'digest'];
const SIGNATURE_HEADERS = ['signature', 'signature-input'];
const DIGEST = /\b(sha-256|sha-512)=:?([\w+/-]+)/gi;
/** It matches a list that is never closed too, so that no stretch is searched twice. */
const LIST = /\([^)]*/g;
/** The server that sends the replay sets it, to what it was. */
const FRAMING = 'content-length';

const isIntegrityHeader = ([name]: HeaderList[number]) =>
  DIGEST_HEADERS.includes(name) || SIGNATURE_HEADERS.includes(name);

export const hasIntegrityHeaders = (headers: HeaderList) => headers.some(isIntegrityHeader);

export function withTrueIntegrity(answer: Answer, isBodyChanged: boolean): Answer {
  if (!hasIntegrityHeaders(answer.headers)) return answer;
  const isStale = ([name, value]: HeaderList[number]) => DIGEST_HEADERS.includes(name) && !digestsHold(value, answer);
  if (isBodyChanged || answer.headers.some(isStale)) {
    return { ...answer, headers: answer.headers.filter((header) => !isIntegrityHeader(header)) };
  }
  if (hasAllThatIsSigned(answer.headers)) return answer;
  return { ...answer, headers: answer.headers.filter(([name]) => !SIGNATURE_HEADERS.includes(name)) };
}

function digestsHold(field: string, { body }: Answer): boolean {
  return [...field.matchAll(DIGEST)].every(([, algorithm = '', base64 = '']) => {
    const digest = platform.digest(algorithm.toLowerCase() as HashAlgorithm, body);
    return digest === base64.replaceAll('+', '-').replaceAll('/', '_');
  });
}

/** A signature may cover a header that is not stored, or one of the first request's, which a retry need not repeat. */
function hasAllThatIsSigned(headers: HeaderList): boolean {
  const inputs = headers.filter(([name]) => name === 'signature-input').map(([, value]) => value);
  const components = inputs.flatMap((input) => input.match(LIST) ?? []).flatMap((list) => list.split(/[\s()]+/));
  return components.every((component) => {
    const name = /^"([^"@][^"]*)"/.exec(component)?.[1];
    if (name === undefined) return true;
    return !/;req\b/.test(component) && (name === FRAMING || headerIn(headers, name) !== undefined);
  });
}
