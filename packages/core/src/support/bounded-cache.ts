/**
 * Holds up to `size` entries. Senders choose the keys, so a full one makes room. It drops an entry at random: by age,
 * senders that take turns would each lose theirs just before their next turn, as soon as they were one too many.
 */
export class BoundedMap<Value> {
  readonly #size: number;
  readonly #entries = new Map<string, Value>();
  readonly #keys: string[] = [];

  constructor(size: number) {
    this.#size = size;
  }

  get(key: string): Value | undefined {
    return this.#entries.get(key);
  }

  /** A key that was sliced from a longer text keeps all of that alive. */
  set(key: string, value: Value): void {
    if (!this.#entries.has(key)) this.#keys[this.#vacancy()] = key;
    this.#entries.set(key, value);
  }

  #vacancy(): number {
    if (this.#keys.length < this.#size) return this.#keys.length;
    const place = Math.floor(Math.random() * this.#size);
    this.#entries.delete(this.#keys[place] as string);
    return place;
  }
}

export type BoundedCache<Value> = (key: string, compute: () => Value) => Value;

/** Remembers up to `size` results. */
export function boundedCache<Value>(size: number): BoundedCache<Value> {
  const results = new BoundedMap<Value>(size);
  return (key, compute) => {
    let value = results.get(key);
    if (value === undefined) {
      value = compute();
      results.set(copyOf(key), value);
    }
    return value;
  };
}

/** V8 copies a concatenation as it is sliced, which lets go of whatever the text was cut from. */
const copyOf = (text: string) => ` ${text}`.slice(1);
