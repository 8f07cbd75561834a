import { withDeadline } from '../waiting.js';
import { decode, encode, type Saved } from './format.js';

/**
 * Storage for strings, such as a `Map` or Keyv. Each method may return a promise, and has `retries.timeoutMs`. A value
 * must be durable, and seen by every reader, once `set` has finished.
 *
 * A purchase is JSON with a `version`, under the key `ztrv:["<merchantId>","<purchaseId>"]`, and has two more keys with
 * that prefix while it is being authorised. It holds the mandate, the body and the ids, but no key, signature, URL or
 * other header, so each call can bring a fresh `Authorization`. Once the outcome is known, it holds that instead, with
 * an answer of up to 256 KiB less its cookies and session headers.
 */
export interface Purchases {
  /** Gives `undefined` or `null` for a key that has no value. */
  get(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  /** Keeps the value with no time limit. */
  set(key: string, value: string): unknown;
  /** Takes a key that has no value, too. */
  delete(key: string): unknown;
}

/** The purchase may have been sent before, and this call cannot find out. */
export class CannotResume extends Error {}

/** The storage works, and the value in it is of no use. */
export class Unreadable extends CannotResume {}

/**
 * The keys that one purchase has in `purchases`. Only the first of them outlasts its authorisation.
 *
 * Every write is read back, because storage may hide its failures. By default, Keyv over Redis reports a failed write
 * as done, and a failed read as a key without a value.
 */
export class Slot {
  readonly #purchases: Purchases;
  readonly #timeoutMs: number;
  readonly #name: string;
  readonly #keys: { saved: string; door: string; claimant: string };

  constructor(purchases: Purchases, name: string, timeoutMs: number) {
    this.#purchases = purchases;
    this.#timeoutMs = timeoutMs;
    this.#name = name;
    this.#keys = { saved: `ztrv:${name}`, door: `ztrv:${name}:door`, claimant: `ztrv:${name}:claimant` };
  }

  async read(): Promise<Saved | undefined> {
    const value = await this.#get(this.#keys.saved);
    try {
      return value === undefined ? undefined : decode(this.#name, value);
    } catch (error) {
      throw new Unreadable(`The value that "purchases" has for this "purchaseId" ${(error as Error).message}.`);
    }
  }

  async write(saved: Saved): Promise<void> {
    await this.#set(this.#keys.saved, encode(this.#name, saved));
    // It need not be the same value: another process may have resumed the purchase already.
    if ((await this.#get(this.#keys.saved)) === undefined) throw notSaved();
  }

  /**
   * Whether `me` may obtain the mandate. This is Lamport's splitter, which needs no atomic update: of the callers
   * that race for it, at most one wins, and in a close race none may. The door stays shut after a crash, since a
   * mandate may have been obtained.
   */
  async claim(me: string): Promise<'won' | 'lost' | 'unwritten'> {
    const { door, claimant } = this.#keys;
    const shutBy = await this.#get(door);
    if (shutBy === undefined) {
      await this.#set(claimant, me);
      if ((await this.#get(door)) !== undefined) return 'lost';
      await this.#set(door, me);
    } else if (shutBy !== me) return 'lost';

    const latest = await this.#get(claimant);
    if (latest === undefined || (await this.#get(door)) === undefined) return 'unwritten';
    return latest === me ? 'won' : 'lost';
  }

  /** For the winner, once the purchase is saved or no mandate came. */
  async unclaim(): Promise<void> {
    await this.#delete(this.#keys.claimant);
    await this.#delete(this.#keys.door);
  }

  async clear(): Promise<void> {
    await this.unclaim();
    await this.#delete(this.#keys.saved);
    if ((await this.#get(this.#keys.saved)) !== undefined) throw notDeleted();
  }

  #get(key: string): Promise<unknown> {
    return this.#inTime(() => this.#purchases.get(key)).then(
      (value) => value ?? undefined,
      (cause) => Promise.reject(new CannotResume('"purchases" could not be read.', { cause })),
    );
  }

  #set(key: string, value: string): Promise<unknown> {
    return this.#inTime(() => this.#purchases.set(key, value)).catch((cause) => Promise.reject(notSaved({ cause })));
  }

  #delete(key: string): Promise<unknown> {
    return this.#inTime(() => this.#purchases.delete(key)).catch((cause) => Promise.reject(notDeleted({ cause })));
  }

  #inTime(operation: () => unknown): Promise<unknown> {
    return withDeadline(this.#timeoutMs, undefined, async () => operation());
  }
}

const notSaved = (options?: ErrorOptions) =>
  new Error('"purchases" could not save the purchase, so nothing was sent.', options);
const notDeleted = (options?: ErrorOptions) => new Error('"purchases" could not delete the purchase.', options);
