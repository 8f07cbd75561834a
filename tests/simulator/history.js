import { KINDS } from './events.js';
import { DAY } from './machine/time.js';

const KNOWN = new Set(KINDS);
const SHORT = 40;

/** What happened in a run, in order. Lines are written only if somebody reads them. */
export class History {
  #scheduler;
  #startedAt;
  #entries = [];

  constructor(scheduler) {
    this.#scheduler = scheduler;
    this.#startedAt = scheduler.now;
  }

  /** `detail` is text, or a function that gives it. */
  note(kind, detail = '', order = undefined) {
    if (!KNOWN.has(kind)) throw new Error(`"${kind}" is not in events.js.`);
    const { now, current } = this.#scheduler;
    this.#entries.push({ at: now - this.#startedAt, who: current.name, kind, detail, order });
  }

  addCountsTo(counts) {
    for (const { kind } of this.#entries) counts[kind] = (counts[kind] ?? 0) + 1;
  }

  whole() {
    return this.#entries.map(lineOf);
  }

  /** The last things that happened to an order, or to all of them, without the store's ordinary traffic. */
  short(order) {
    const matters = (entry) =>
      !/^store: (applied|keys had changed)$/.test(entry.kind) && (!order || !entry.order || entry.order === order);
    return this.#entries.filter(matters).slice(-SHORT).map(lineOf);
  }
}

function lineOf({ at, who, kind, detail, order }) {
  const time = `${Math.floor(at / DAY)}d ${new Date(at).toISOString().slice(11, -1)}`;
  const text = typeof detail === 'function' ? detail() : detail;
  return `${time.padStart(17)}  ${who.padEnd(12)} ${(order?.name ?? '').padEnd(4)} ${kind}  ${text}`.trimEnd();
}
