import type { HeaderList } from '../answer.js';
import type { Usage } from '../checks/allowance.js';
import type { Values, Write } from '../store/store.js';

// The stored formats, version 1. Released versions wrote these, so a change needs a new version beside it.

/** Names one request. A record that holds nothing else is just this, which Redis keeps as an integer. */
export type Owner = string;

/** The purchase that an attempt is named after. It lists the attempt's other records, for a release by id. */
export interface Head {
  type: 'head';
  owner: Owner;
  generation: number;
  mandates: string[];
  held: string[];
  retry?: string | undefined;
}

/** Given back. It stays in place of the record, so that the next attempt gets its id and a late write fails. */
export interface Free {
  type: 'free';
  owner: Owner;
  generation: number;
  /** Kept from a head, for a later call by its id. */
  mandates?: string[];
  retry?: string | undefined;
}

/** What a recurring open mandate has paid. Recent uses stand alone, so that each can be given back. */
export interface Tally {
  type: 'tally';
  earlier: Usage;
  uses: [owner: Owner, amount: number, at: number][];
}

/** Digests that tell a retry from another request under the same key. */
export interface Fingerprint {
  sender: string;
  /** Who the application's own `context` said the sender is, where it said. */
  named?: string | undefined;
  terms: string;
  /** For AP2: the agent that closed the mandates, and the checkout and audience that it closed them for. */
  basis?: string | undefined;
  mandates: string;
  bytes?: string | undefined;
  json?: string | undefined;
}

/** The body is base64url. An answer that was too large to keep has only its status. */
export interface StoredAnswer {
  status: number;
  headers?: HeaderList;
  body?: string;
}

/** A request under an `Idempotency-Key`. It is `lost` when its process knows that no answer will come. */
export interface Attempt {
  type: 'attempt';
  owner: Owner;
  id: string;
  at: number;
  request: Fingerprint;
  answer?: StoredAnswer | 'lost';
}

export type Entry = { type: 'spent'; owner: Owner } | Head | Free | Tally | Attempt;

const VERSION = 1;
const JSON_TYPES = ['head', 'free', 'tally', 'attempt'];

export function isOwner(value: string): boolean {
  return value.length === 19 && /^1\d+$/.test(value);
}

const randomWords = new Uint32Array(256);
let unusedWords = 0;

/** The leading 1 is the format version. */
export function newOwner(): Owner {
  return `1${nineDigits()}${nineDigits()}`;
}

function nineDigits(): string {
  if (unusedWords === 0) unusedWords = crypto.getRandomValues(randomWords).length;
  return String(1e9 + ((randomWords[--unusedWords] as number) % 1e9)).slice(1);
}

/** A value that this version cannot read may be a later version's, so it counts as spent by someone else. */
export function readEntry(values: Values, key: string): Entry | undefined {
  const value = values.get(key);
  if (value === undefined) return undefined;
  if (isOwner(value)) return { type: 'spent', owner: value };
  try {
    const { v, ...entry } = JSON.parse(value);
    if (v === VERSION && JSON_TYPES.includes(entry.type)) return entry;
  } catch {
    // As for an unknown version.
  }
  return { type: 'spent', owner: '' };
}

export function writeOf(key: string, entry: Entry, keepMs: number): Write {
  return {
    key,
    keepMs,
    value: entry.type === 'spent' ? entry.owner : `{"v":${VERSION},${JSON.stringify(entry).slice(1)}`,
  };
}

/** Whether a record is taken by any request but `owner`. */
export function isTaken(entry: Entry | undefined, owner?: Owner): boolean {
  if (!entry || entry.type === 'free') return false;
  if (entry.type === 'tally') return entry.earlier.count > 0 || entry.uses.some(([user]) => user !== owner);
  return entry.owner !== owner;
}

export function attemptId(headKey: string, generation: number): string {
  return `${headKey}.${generation}`;
}

export function parseAttemptId(id: unknown): { headKey: string; generation: number } {
  const [, headKey, generation] = (typeof id === 'string' && /^([\w-]{20})\.(\d{1,15})$/.exec(id.trim())) || [];
  if (headKey === undefined) throw new TypeError('ztrv: that is not the "id" of an accepted request.');
  return { headKey, generation: Number(generation) };
}
