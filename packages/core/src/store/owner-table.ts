// A slot is seven 32-bit words: four for the key's 120 bits, two for the owner's 18 digits, and the expiry.
const KEY_WORDS = 4;
const OWNER_AT = 4;
const EXPIRY_AT = 6;
const SLOT_WORDS = 7;

/** Expiries are whole seconds, rounded up, with three values set aside. */
const EMPTY = 0;
const DELETED = 1;
const FOREVER = 0xffff_ffff;

const MIN_SLOTS = 64;
const LOAD_AFTER_SWEEP = 0.5;
const MAX_LOAD = 0.8;

const BASE64URL = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
const SEXTETS = Uint8Array.from({ length: 128 }, (_, code) => BASE64URL.indexOf(String.fromCharCode(code)));

/**
 * The records that hold only an owner, which is most of them. It is a hash table with linear probing in one typed
 * array, where a record costs 35 to 56 bytes: in a Map, its two strings alone cost more.
 */
export class OwnerTable {
  /** Counts expired records until they are swept. */
  size = 0;
  #slots = new Uint32Array(MIN_SLOTS * SLOT_WORDS);
  #occupied = 0;
  readonly #key = new Uint32Array(KEY_WORDS);

  get(key: string): { value: string; expiresAt: number } | undefined {
    const at = this.#find(key);
    const expiry = this.#slots[at + EXPIRY_AT] as number;
    if (expiry === EMPTY || expiry === DELETED) return undefined;
    const half = (word: number) => String(this.#slots[at + OWNER_AT + word]).padStart(9, '0');
    return { value: `1${half(0)}${half(1)}`, expiresAt: expiry === FOREVER ? Number.POSITIVE_INFINITY : expiry * 1000 };
  }

  set(key: string, owner: string, expiresAt: number, now: number): void {
    if (this.#occupied >= (this.#slots.length / SLOT_WORDS) * MAX_LOAD) this.sweep(now);
    const at = this.#find(key);
    const slots = this.#slots;
    if (slots[at + EXPIRY_AT] === EMPTY) this.#occupied++;
    if (slots[at + EXPIRY_AT] === EMPTY || slots[at + EXPIRY_AT] === DELETED) this.size++;
    slots.set(this.#key, at);
    slots[at + OWNER_AT] = Number(owner.slice(1, 10));
    slots[at + OWNER_AT + 1] = Number(owner.slice(10));
    slots[at + EXPIRY_AT] = Math.min(Math.max(Math.ceil(expiresAt / 1000), DELETED + 1), FOREVER);
  }

  delete(key: string): void {
    const at = this.#find(key) + EXPIRY_AT;
    if ((this.#slots[at] as number) <= DELETED) return;
    this.#slots[at] = DELETED;
    this.size--;
  }

  /** Moves the live records to a table of the right size for them. */
  sweep(now: number): void {
    const old = this.#slots;
    const lapsed = Math.max(now / 1000, DELETED);
    const isLive = (at: number) => (old[at + EXPIRY_AT] as number) > lapsed || old[at + EXPIRY_AT] === FOREVER;

    let live = 0;
    for (let at = 0; at < old.length; at += SLOT_WORDS) if (isLive(at)) live++;
    this.#slots = new Uint32Array(Math.max(Math.ceil(live / LOAD_AFTER_SWEEP), MIN_SLOTS) * SLOT_WORDS);
    this.size = live;
    this.#occupied = live;
    for (let from = 0; from < old.length; from += SLOT_WORDS) {
      if (!isLive(from)) continue;
      const to = this.#probe(old, from);
      for (let word = 0; word < SLOT_WORDS; word++) this.#slots[to + word] = old[from + word] as number;
    }
  }

  #find(key: string): number {
    for (let word = 0; word < KEY_WORDS; word++) {
      let bits = 0;
      for (let index = word * 5; index < word * 5 + 5; index++) {
        bits = (bits << 6) | (SEXTETS[key.charCodeAt(index)] as number);
      }
      this.#key[word] = bits;
    }
    return this.#probe(this.#key, 0);
  }

  /** The slot that holds the key at `words[from]`, or the empty one where it belongs. Keys are digests already. */
  #probe(words: Uint32Array, from: number): number {
    const slots = this.#slots;
    const spread = (words[from] as number) ^ (words[from + KEY_WORDS - 1] as number);
    let at = (spread % (slots.length / SLOT_WORDS)) * SLOT_WORDS;
    while (slots[at + EXPIRY_AT] !== EMPTY) {
      let word = 0;
      while (word < KEY_WORDS && slots[at + word] === words[from + word]) word++;
      if (word === KEY_WORDS) break;
      at = (at + SLOT_WORDS) % slots.length;
    }
    return at;
  }
}
