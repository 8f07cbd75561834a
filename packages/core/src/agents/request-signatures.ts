import { type Dictionary, type InnerList, isInnerList, parseDictionary } from 'structured-headers';
import { platform } from '#platform';
import type { Settings } from '../config/settings.js';
import { sha256 } from '../encoding/hash.js';
import type { PublicKey } from '../keys/public-key.js';
import { Refused } from '../refusal.js';
import {
  type Message,
  REQUEST_ALGORITHMS,
  requiredComponents,
  signatureBase,
  signatureInvalid,
} from './signature-base.js';

/** One signature of a request, under its label. */
export interface RequestSignature {
  label: string;
  keyId: string | undefined;
  input: InnerList;
  /** Base64url. */
  value: string;
}

const MAX_SIGNATURES = 8;
const GOOD_FOR_SECONDS = 300;

export function signaturesOf(message: Message): RequestSignature[] {
  const inputs = dictionaryIn(message, 'Signature-Input');
  const values = dictionaryIn(message, 'Signature');
  if (inputs.size > MAX_SIGNATURES) throw signatureInvalid(`The request has more than ${MAX_SIGNATURES} signatures.`);

  const signatures = [...inputs].flatMap(([label, input]) => {
    const value = bytesIn(values, label);
    if (!isInnerList(input) || value === undefined) return [];
    const keyId = input[1].get('keyid');
    return { label, keyId: typeof keyId === 'string' ? keyId : undefined, input, value };
  });
  if (signatures.length > 0) return signatures;
  throw new Refused(
    'signature_missing',
    'The request needs Signature and Signature-Input headers with the same label.',
  );
}

/** Throws unless the key made the signature, lately, over everything that matters. */
export async function checkSignature(
  signature: RequestSignature,
  key: PublicKey,
  message: Message,
  settings: Settings,
) {
  const parameters = signature.input[1];
  const algorithm = REQUEST_ALGORITHMS[key.algorithm];
  if (!algorithm || (parameters.has('alg') && parameters.get('alg') !== algorithm)) {
    throw new Refused(
      'algorithm_unsupported',
      'Sign requests with ES256, ES384 or Ed25519. Any "alg" must fit the key.',
    );
  }
  if (parameters.get('tag') === 'web-bot-auth' && signature.keyId !== key.id) {
    throw signatureInvalid('The "keyid" of a Web Bot Auth signature must be the RFC 7638 thumbprint of its key.');
  }
  checkCoverage(signature, message);
  checkTimes(signature, settings);
  if (!(await key.verify(signatureBase(message, signature.input), signature.value))) {
    throw signatureInvalid(
      "The request's signature is not by the expected key, or not for this request. A server behind a proxy needs " +
        '"publicOrigin".',
    );
  }
}

export function checkContentDigest(message: Message, sent: Uint8Array): void {
  if (bytesIn(dictionaryIn(message, 'Content-Digest'), 'sha-256') !== sha256(sent)) {
    throw new Refused(
      'digest_mismatch',
      'Content-Digest must hold the sha-256 of the body, byte for byte as it is sent.',
    );
  }
}

function checkCoverage({ label, input: [components] }: RequestSignature, message: Message): void {
  const covers = (wanted: string) =>
    components.some(
      ([name, parameters]) =>
        name === wanted && (parameters.size === 0 || (name === 'signature-agent' && parameters.get('key') === label)),
    );
  const missing = requiredComponents(message).filter((name) => !covers(name));
  if (missing.length > 0) throw signatureInvalid(`The signature must also cover "${missing.join('", "')}".`);
}

function checkTimes({ input: [, parameters] }: RequestSignature, { now, clockTolerance }: Settings): void {
  const [created, expires] = ['created', 'expires'].map((name) => {
    const time = parameters.get(name);
    if (time === undefined || typeof time === 'number') return time;
    throw signatureInvalid(`The signature's "${name}" must be a number of seconds since 1970.`);
  });
  const second = now() / 1000;
  if (created !== undefined && created > second + clockTolerance) {
    throw signatureInvalid('The signature\'s "created" is in the future. Check your clock.');
  }
  const end = expires ?? (created === undefined ? Number.POSITIVE_INFINITY : created + GOOD_FOR_SECONDS);
  if (second > end + clockTolerance) throw signatureInvalid("The request's signature has expired. Sign it again.");
}

function dictionaryIn(message: Message, name: string): Dictionary {
  try {
    return parseDictionary(message.header(name.toLowerCase()) ?? '');
  } catch {
    throw signatureInvalid(`The ${name} header is not a structured dictionary (RFC 9651).`);
  }
}

function bytesIn(dictionary: Dictionary, key: string): string | undefined {
  const [value] = dictionary.get(key) ?? [];
  const isBytes = typeof value === 'object' && 'byteLength' in value;
  return isBytes ? platform.toBase64url(new Uint8Array(value as ArrayBuffer)) : undefined;
}
