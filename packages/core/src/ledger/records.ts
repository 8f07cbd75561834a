import type { Usage } from '../checks/allowance.js';
import type { Amount } from '../model/amount.js';
import type { HeaderList } from '../model/answer.js';
import type { ReceiptTerms } from '../model/receipts.js';
import type { Values, Write } from '../model/store.js';
import { randomUint32 } from '../support/random.js';

// The stored formats, version 1. Earlier releases wrote these without the optional members, and may be reading them
// still: they pass over a member that they do not know, and take a type that they do not know for spent.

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
  /** The digest of the `Idempotency-Key` and the purchase, whoever sent them. */
  keyOfPurchase?: string | undefined;
  /** Those of `held` that are kept for as long as the head is. */
  purchases?: string[] | undefined;
  namespace?: string | undefined;
  at?: number | undefined;
  /** How long it is kept while the attempt is not in doubt. */
  keepMs?: number | undefined;
  /** Where the record outlives its purchase, for the sake of its generation: when the purchase is forgotten. */
  lapsesAt?: number | undefined;
  merchantId?: string | undefined;
  checkoutId?: string | undefined;
  amount?: Amount | undefined;
  references?: ReceiptTerms['references'];
  /** The first two are unresolved. There is none where nothing watches for an answer. */
  progress?: 'unanswered' | 'pending' | 'covered' | 'answered' | 'settled' | undefined;
  /** The id that the handler was given, by a later mount. Where that attempt stands for this one too, this is `covered`. */
  handlerId?: string | undefined;
  note?: string | undefined;
  /** The digest of the answer that settled it. */
  settlement?: string | undefined;
}

/** Given back. It stays in place of the record, so that the next attempt gets its id and a late write fails. */
export interface FreeRecord {
  type: 'free';
  owner: Owner;
  generation: number;
  /** Kept from a head, for a later call by its id. */
  mandates?: string[];
  retry?: string | undefined;
  namespace?: string | undefined;
  merchantId?: string | undefined;
  references?: ReceiptTerms['references'];
  /** Kept from a key that was released before its answer: the `mandates` of its request. */
  released?: string | undefined;
}

/** What a recurring open mandate has paid: the sum of `earlier` and `uses`. Only earlier releases add to `uses`. */
export interface TallyRecord {
  type: 'tally';
  earlier: Usage;
  uses: [owner: Owner, amount: number, at: number][];
}

/** One payment that a tally has counted, so that it can be given back, and only once. */
export interface UseRecord {
  type: 'use';
  owner: Owner;
  tally: string;
  amount: number;
  at: number;
  /** The time of the payment before it. */
  previous: number;
}

/** Nobody owns it, or can free it. `split` stands for a signature whose mandates each have a record of their own. */
export interface MarkerRecord {
  type: 'split' | 'revoked';
  owner?: undefined;
}

/** Digests that tell a retry from another request under the same key. */
export interface Fingerprint {
  sender: string;
  /** Who the application's own `context` said the sender is, where it said. */
  named?: string | undefined;
  terms: string;
  /** The trusted keys behind the mandates, and for AP2 what they buy. */
  origin?: string | undefined;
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

/** A `provisional` answer stands until `settle` replaces it. */
export type Standing = 'provisional' | 'final' | 'released';

/** A request under an `Idempotency-Key`. It is `lost` when its process knows that no answer will come. */
export interface IdempotencyRecord {
  type: 'attempt';
  owner: Owner;
  id: string;
  at: number;
  request: Fingerprint;
  answer?: StoredAnswer | 'lost';
  /** What the answer is worth. It can be known before there is one. */
  standing?: Standing | undefined;
  /** How long it is kept while the attempt is not in doubt. */
  keepMs?: number | undefined;
}

export type StoredRecord =
  | { type: 'spent'; owner: Owner }
  | HeadRecord
  | FreeRecord
  | TallyRecord
  | UseRecord
  | MarkerRecord
  | IdempotencyRecord;

/** The `keepMs` of a write that leaves a record's life as it is, since only an exact write shortens one. */
export const SAME_LIFE = 1;

const VERSION = 1;
const JSON_TYPES = ['head', 'free', 'tally', 'use', 'split', 'revoked', 'attempt'];

function isOwner(value: string): boolean {
  return value.length === 19 && /^1\d+$/.test(value);
}

/** The leading 1 is the format version, and 18 random digits follow it. */
export function newOwner(): Owner {
  return oneAndNineDigits() + oneAndNineDigits().slice(1);
}

const oneAndNineDigits = () => String(1e9 + (randomUint32() % 1e9));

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

/** Whether `owner` was the last to take a record, even if it has given it back. */
export function isOwnedBy(record: StoredRecord | undefined, owner: Owner): boolean {
  return record?.type !== 'tally' && record?.owner === owner;
}

/** Whether a record is taken by any request but `owner`. */
export function isTaken(record: StoredRecord | undefined, owner?: Owner): boolean {
  if (!record || record.type === 'free') return false;
  if (record.type === 'tally') return record.earlier.count > 0 || record.uses.some(([user]) => user !== owner);
  return record.owner === undefined || record.owner !== owner;
}
