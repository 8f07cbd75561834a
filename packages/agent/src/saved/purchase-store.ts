import { memoryStore, type Store } from '@ztrv/core';
import { sha256 } from '@ztrv/core/internal/wire';
import type { Values, Write } from '@ztrv/core/store';
import { backOffMs, pause, type Retries } from '../waiting.js';
import { Endings } from './endings.js';
import { decode, encode, encodeAnswer } from './format.js';
import { isOpen, type Saved } from './state.js';

const MINUTE_MS = 60_000;
const MONTH_MS = 30 * 24 * 60 * MINUTE_MS;

/** How long a purchase is kept once it has ended. In the process's own memory it must lapse, or that would keep growing. */
const KEPT_IN_STORE = { outcomeMs: Number.POSITIVE_INFINITY, answerMs: MONTH_MS };
const KEPT_IN_MEMORY = { outcomeMs: 60 * MINUTE_MS, answerMs: MINUTE_MS };
const KEPT_UNNAMED = { outcomeMs: MINUTE_MS, answerMs: 0 };

/** That of a store's keys. */
const KEY_LENGTH = 20;

const digestOf = (...parts: string[]) => sha256(JSON.stringify(parts)).slice(0, KEY_LENGTH);
const OPEN_LIST = digestOf('open purchases of an agent');

export const keyOf = (name: string) => digestOf('purchase of an agent', name);
/** A store changes keys that begin alike in one step. */
const answerKeyOf = (key: string) => key.slice(0, 2) + digestOf('answer', key).slice(2);

/** The store could not be reached, so a change may or may not have been made. */
export class StoreAway extends Error {
  constructor(options: ErrorOptions) {
    super('"purchases" cannot be reached.', options);
  }
}

/** Reads and changes the saved purchases in a store. */
export class PurchaseStore {
  /** Undefined with a real store, which keeps outcomes itself, and in which another process may end a purchase. */
  readonly endings: Endings | undefined;
  readonly #store: Store;
  readonly #retries: Retries;
  readonly #kept: typeof KEPT_IN_STORE;

  constructor(store: Store | undefined, retries: Retries) {
    this.#store = store ?? memoryStore({ maxRecords: Number.MAX_SAFE_INTEGER, maxBytes: Number.MAX_SAFE_INTEGER });
    this.#retries = retries;
    this.#kept = store ? KEPT_IN_STORE : KEPT_IN_MEMORY;
    this.endings = store ? undefined : new Endings();
  }

  /** Changes a purchase in one atomic step, and resolves to it as it then is. To change nothing, `next` returns what it got. */
  change(key: string, next: (saved: Saved | undefined) => Saved | undefined, signal?: AbortSignal) {
    return this.#transact(key, signal, (values) => {
      const before = savedIn(values, key);
      const after = next(before);
      if (after) this.endings?.note(key, after);
      return { result: after, writes: after && after !== before ? this.#writesOf(key, after, before) : [] };
    });
  }

  /** Saves text as it is, unless the purchase has a record. Resolves to whether the record is now that text. */
  insert(key: string, text: string, isListed: boolean): Promise<boolean> {
    const listing = isListed ? { list: OPEN_LIST, since: Date.now() } : undefined;
    return this.#transact(key, undefined, (values) => ({
      result: (values.get(key) ?? text) === text,
      writes: values.has(key) ? [] : [{ key, value: text, keepMs: Number.POSITIVE_INFINITY, listing }],
    }));
  }

  /** Puts `replacement` in the place of a record that cannot be read. */
  replaceUnreadable(key: string, replacement: Saved): Promise<void> {
    return this.#transact(key, undefined, (values) => ({
      result: undefined,
      writes: isUnreadable(values, key) ? this.#writesOf(key, replacement, undefined) : [],
    }));
  }

  async *openKeys(): AsyncGenerator<string, void> {
    try {
      for await (const { key } of await this.#store.listed(OPEN_LIST)) yield key;
    } catch (cause) {
      throw new StoreAway({ cause });
    }
  }

  #writesOf(key: string, saved: Saved, before: Saved | undefined): Write[] {
    const value = encode(saved);
    const listing = { list: OPEN_LIST, since: isOpen(saved) ? (saved.startedAt ?? Date.now()) : undefined };
    if (isOpen(saved)) return [{ key, value, keepMs: Number.POSITIVE_INFINITY, listing }];

    const { outcomeMs, answerMs } = saved.isUnnamed ? KEPT_UNNAMED : this.#kept;
    const keepMs = saved.isForgotten || saved.outcome === 'unsent' ? Math.min(outcomeMs, MONTH_MS) : outcomeMs;
    const own = { key, value, keepMs, isExact: true, listing };
    if (answerMs === 0 || !(saved.reply || before?.reply)) return [own];
    return [own, { key: answerKeyOf(key), value: encodeAnswer(saved), keepMs: answerMs, isExact: true }];
  }

  async #transact<Result>(
    key: string,
    signal: AbortSignal | undefined,
    work: (values: Values) => { result: Result; writes: Write[] },
  ): Promise<Result> {
    // What `work` throws is not the store's failure, and must not fail the transactions that share its round trip.
    let lastRun!: () => Result;
    function decide({ values }: { values: Values }): Write[] {
      try {
        const { result, writes } = work(values);
        lastRun = () => result;
        return writes;
      } catch (error) {
        lastRun = () => {
          throw error;
        };
        return [];
      }
    }

    for (let tries = 1; ; tries++) {
      const outcome = await this.#store
        .transact({ keys: [key, answerKeyOf(key)], now: Date.now(), isClaim: true, decide })
        .catch((cause) => ({ status: 'unavailable' as const, cause }));
      if (outcome.status === 'done') return lastRun();
      if (tries >= this.#retries.attempts || signal?.aborted) {
        throw new StoreAway('cause' in outcome ? { cause: outcome.cause } : {});
      }
      await pause(backOffMs(tries, this.#retries), signal);
    }
  }
}

function savedIn(values: Values, key: string): Saved | undefined {
  const text = values.get(key);
  return text === undefined ? undefined : decode(text, values.get(answerKeyOf(key)), (name) => keyOf(name) === key);
}

function isUnreadable(values: Values, key: string): boolean {
  try {
    savedIn(values, key);
    return false;
  } catch {
    return true;
  }
}

export function readStore(store: Store): Store {
  if (typeof store?.transact === 'function' && typeof store.listed === 'function') return store;
  throw new TypeError(
    '"purchases" must be a ZTRV store, such as sqliteStore() or redisStore(). importPurchases() copies the purchases of a ' +
      'Map or Keyv into one.',
  );
}
