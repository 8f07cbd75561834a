/** A database with a conditional write, as docs/internals/writing-a-store.md asks for. Each command is one atomic step. */
export class Database {
  /** When it last lost data. It always notices. */
  lostAt;

  #world;
  /** By key: `{ value, expiresAt, listing }`, which is replaced and never changed. */
  #rows = new Map();
  #backup = new Map();
  #numbers = new Map();

  constructor(world) {
    this.#world = world;
  }

  swap({ transaction: { keys }, expected, writes }) {
    if (this.#world.strikes('store: data lost')) this.#restore();
    if (expected.lostAt !== this.lostAt) return 'retry';

    const values = new Map();
    for (const key of keys) {
      const row = this.#read(key);
      if (row) values.set(key, row.value);
    }
    if (keys.some((key) => values.get(key) !== expected.values.get(key))) {
      this.#world.note('store: keys had changed', () => this.#describe([...values]));
      return { values, lostAt: this.lostAt };
    }

    for (const write of writes) this.#write(write);
    this.#world.note('store: applied', () => this.#describe(writes.map(({ key, value }) => [key, value])));
    return 'applied';
  }

  listed(list) {
    const entries = [...this.#rows].filter(([, { listing }]) => listing?.list === list && listing.since !== undefined);
    return entries.map(([key, { listing }]) => ({ key, since: listing.since }));
  }

  backUp() {
    this.#backup = new Map(this.#rows);
  }

  #restore() {
    this.#rows = new Map(this.#backup);
    this.lostAt = this.#world.now;
  }

  #read(key) {
    const row = this.#rows.get(key);
    if (!row || row.expiresAt > this.#world.now) return row;
    if (row.value === undefined) return undefined;
    // As in Redis, a list may go on naming it.
    this.#rows.set(key, { ...row, value: undefined });
    this.#world.note('store: record lapsed', () => this.#describe([[key, row.value]]));
    return undefined;
  }

  #write({ key, value, keepMs, isExact, listing }) {
    if (!this.#numbers.has(key)) this.#numbers.set(key, this.#numbers.size + 1);
    const row = this.#rows.get(key);
    const expiresAt = Math.max(this.#world.now + keepMs, isExact ? 0 : (row?.expiresAt ?? 0));
    this.#rows.set(key, { value, expiresAt, listing: listing ?? row?.listing });
  }

  /** Keys are numbered as they are first written, since some are named after a random owner. */
  #describe(records) {
    return records.map(([key, value]) => `k${this.#numbers.get(key)}=${summaryOf(value)}`).join(' ');
  }
}

/** For the history only. No rule looks into a record. */
function summaryOf(value) {
  const { type = 'spent', generation, progress, standing, answer, earlier } = JSON.parse(value);
  const parts = [type, generation && generation % 1e9, progress, standing, answer?.status ?? answer, earlier?.spent];
  return parts.filter((part) => part !== undefined).join('/');
}
