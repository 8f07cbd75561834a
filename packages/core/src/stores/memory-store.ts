import type { Outcome, Store, Write } from '../model/store.js';
import * as is from '../support/readers.js';
import { readStoreOptions } from './store-options.js';

/** The limits of a memory store. */
export interface MemoryStoreOptions {
  /** Default: 1,000,000. */
  maxRecords?: number;
  /** For the records' values, of which stored answers are the largest. Default: 256 MiB. */
  maxBytes?: number;
}

const SWEEP_EVERY_MS = 60_000;
/** A sweep reads every record, so a full store must not do one for each request. */
const SWEEP_WHEN_FULL_MS = 1_000;
const DONE: Outcome = { status: 'done' };

/**
 * Keeps the promise within one process, until it ends. When full, it refuses: it never evicts a live record.
 *
 * @example
 * ```ts
 * app.use(ztrv({ store: memoryStore() }));
 * ```
 */
export function memoryStore(options: MemoryStoreOptions = {}): Store {
  const { maxRecords, maxBytes } = readStoreOptions('memoryStore', options, {
    maxRecords: is.withDefault(1_000_000, is.count),
    maxBytes: is.withDefault(256 * 1024 * 1024, is.count),
  });
  const records = new Map<string, { value: string; expiresAt: number }>();
  const listings = new Map<string, { list: string; since: number }>();
  let bytes = 0;
  let sweptAt = Number.NEGATIVE_INFINITY;

  function read(key: string, now: number) {
    const record = records.get(key);
    return record && record.expiresAt > now ? record : undefined;
  }

  function write({ key, value, keepMs, isExact, listing }: Write, now: number): void {
    const previous = records.get(key);
    records.set(key, { value, expiresAt: Math.max(now + keepMs, isExact ? 0 : (previous?.expiresAt ?? 0)) });
    bytes += value.length - (previous?.value.length ?? 0);
    if (listing?.since !== undefined) listings.set(key, { list: listing.list, since: listing.since });
    else if (listing) listings.delete(key);
  }

  function sweep(now: number): void {
    sweptAt = now;
    for (const [key, { value, expiresAt }] of records) {
      if (expiresAt > now) continue;
      records.delete(key);
      listings.delete(key);
      bytes -= value.length;
    }
  }

  /** Writes that do not grow the store always fit, so that a full one can still release. */
  function fits(writes: readonly Write[], values: ReadonlyMap<string, string>): boolean {
    let newRecords = 0;
    let newBytes = 0;
    for (const { key, value } of writes) {
      if (!values.has(key)) newRecords++;
      newBytes += value.length - (values.get(key)?.length ?? 0);
    }
    const hasSlots = newRecords === 0 || records.size + newRecords <= maxRecords;
    return hasSlots && (newBytes <= 0 || bytes + newBytes <= maxBytes);
  }

  return {
    async transact({ keys, decide, now }) {
      if (Math.abs(now - sweptAt) > SWEEP_EVERY_MS) sweep(now);

      const values = new Map<string, string>();
      for (const key of keys) {
        const record = read(key, now);
        if (record) values.set(key, record.value);
      }
      const writes = decide({ values });

      if (!fits(writes, values)) {
        if (Math.abs(now - sweptAt) >= SWEEP_WHEN_FULL_MS) sweep(now);
        const cause = new Error('The memory store is full. Raise "maxRecords" or "maxBytes", or use Redis.');
        if (!fits(writes, values)) return { status: 'unavailable', cause };
      }
      for (const each of writes) write(each, now);
      return DONE;
    },
    async listed(wanted) {
      return [...listings].filter(([, { list }]) => list === wanted).map(([key, { since }]) => ({ key, since }));
    },
  };
}
