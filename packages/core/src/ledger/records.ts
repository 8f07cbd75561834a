import type { Usage } from '../checks/allowance.js';
import type { HeaderList } from '../model/answer.js';
import type { Values, Write } from '../model/store.js';

// The stored formats, version 1. Released versions wrote these, so a change needs a new version beside it.

/** Names one request. A record that holds nothing else is just this, which Redis keeps as an integer. */
export type Owner = string;

/** The purchase that an attempt is named after. It lists the attempt's other records, for a release by id. */
export interface HeadRecord {
  type: 'head';
  owner: Owner;
  generation: number;
  mandates: string[];
  held: string[];
  retry?: string | undefined;
}

/** Given back. It stays in place of the record, so that the next attempt gets its id and a late write fails. */
export interface FreeRecord {
  type: 'free';
  owner: Owner;
  generation: number;
  /** Kept from a head, for a later call by its id. */
  mandates?: string[];
  retry?: string | undefined;
}

/** What a recurring open mandate has paid. Recent uses stand alone, so that each can be given back. */
export interface TallyRecord {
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
export interface IdempotencyRecord {
  type: 'attempt';
  owner: Owner;
  id: string;
  at: number;
  request: Fingerprint;
  answer?: StoredAnswer | 'lost';
}

export type StoredRecord = { type: 'spent'; owner: Owner } | HeadRecord | FreeRecord | TallyRecord | IdempotencyRecord;

const VERSION = 1;
const JSON_TYPES = ['head', 'free', 'tally', 'attempt'];

function isOwner(value: string): boolean {
  return value.length === 19 && /^1\d+$/.test(value);
}

/** The leading 1 is the format version. A UUID is the cheapest randomness, and all of its first and last groups is. */
export function newOwner(): Owner {
  const random = crypto.randomUUID();
  return `1${nineDigits(random.slice(0, 8))}${nineDigits(random.slice(-12))}`;
}

function nineDigits(hex: string): string {
  return String(Number.parseInt(hex, 16) % 1e9).padStart(9, '0');
}

/** A value that this version cannot read may be a later version's, so it counts as spent by someone else. */
export function readRecord(values: Values, key: string): StoredRecord | undefined {
  const value = values.get(key);
  if (value === undefined) return undefined;
  if (isOwner(value)) return { type: 'spent', owner: value };
  try {
    const { v, ...record } = JSON.parse(value);
    if (v === VERSION && JSON_TYPES.includes(record.type)) return record;
  } catch {
    // As for an unknown version.
  }
  return { type: 'spent', owner: '' };
}

export function writeOf(key: string, record: StoredRecord, keepMs: number): Write {
  return {
    key,
    keepMs,
    value: record.type === 'spent' ? record.owner : `{"v":${VERSION},${JSON.stringify(record).slice(1)}`,
  };
}

/** Whether a record is taken by any request but `owner`. */
export function isTaken(record: StoredRecord | undefined, owner?: Owner): boolean {
  if (!record || record.type === 'free') return false;
  if (record.type === 'tally') return record.earlier.count > 0 || record.uses.some(([user]) => user !== owner);
  return record.owner !== owner;
}

export function attemptId(headKey: string, generation: number): string {
  return `${headKey}.${generation}`;
}

export function parseAttemptId(id: unknown): { headKey: string; generation: number } {
  const [, headKey, generation] = (typeof id === 'string' && /^([\w-]{20})\.(\d{1,15})$/.exec(id.trim())) || [];
  if (headKey === undefined) throw new TypeError('ztrv: that is not the "id" of an accepted request.');
  return { headKey, generation: Number(generation) };
}
