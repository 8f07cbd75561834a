import * as is from '../config/readers.js';
import { isOwner } from '../ledger/records.js';
import { OwnerTable } from './owner-table.js';
import type { Outcome, Store, Write } from './store.js';

export interface MemoryStoreOptions {
  /** Default: 1,000,000. */
  maxRecords?: number;
  /** For the records that are more than an owner, such as stored answers. Default: 256 MiB. */
  maxBytes?: number;
}

const SWEEP_EVERY_MS = 60_000;
/** A sweep reads every record, so a full store must not do one for each request. */
const SWEEP_WHEN_FULL_MS = 1_000;
const DONE: Outcome = { status: 'done' };

/** Keeps the promise within one process, until it ends. When full, it refuses: it never evicts a live record. */
export function memoryStore(options: MemoryStoreOptions = {}): Store {
  const { maxRecords, maxBytes } = readOptions(options);
  const owners = new OwnerTable();
  const others = new Map<string, { value: string; expiresAt: number }>();
  let bytes = 0;
  let sweptAt = Number.NEGATIVE_INFINITY;

  function read(key: string, now: number) {
    const record = others.get(key) ?? owners.get(key);
    return record && record.expiresAt > now ? record : undefined;
  }

  function write({ key, value, keepMs }: Write, exists: boolean, now: number): void {
    const expiresAt = Math.max(now + keepMs, (exists && read(key, now)?.expiresAt) || 0);
    const previous = others.get(key);
    if (!previous && isOwner(value)) {
      owners.set(key, value, expiresAt, now);
    } else {
      owners.delete(key);
      others.set(key, { value, expiresAt });
      bytes += value.length - (previous?.value.length ?? 0);
    }
  }

  function sweep(now: number): void {
    sweptAt = now;
    owners.sweep(now);
    for (const [key, { value, expiresAt }] of others) {
      if (expiresAt > now) continue;
      others.delete(key);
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
    const hasSlots = newRecords === 0 || owners.size + others.size + newRecords <= maxRecords;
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
      for (const each of writes) write(each, values.has(each.key), now);
      return DONE;
    },
  };
}

function readOptions(options: MemoryStoreOptions): Required<MemoryStoreOptions> {
  try {
    return is.shape({
      maxRecords: is.withDefault(1_000_000, is.count),
      maxBytes: is.withDefault(256 * 1024 * 1024, is.count),
    })(options);
  } catch (error) {
    throw new Error(`ztrv: memoryStore(): ${(error as Error).message}.`);
  }
}
