import type { StoreUser } from '@ztrv/core/store';
import { Counters, type Question } from './counters.js';
import { counterKey } from './layout.js';
import type { Call, Link } from './links/link.js';
import { CHECK, SWAP } from './scripts.js';
import { fromWire, toWire } from './wire.js';

/**
 * A key that is never deleted, so its absence shows that Redis has forgotten. Every script reads it beside the records.
 * Its text is `1:<epoch>:<since>:<state>`, where 1 is the format's version.
 */
export interface Witness {
  text: string;
  epoch: string;
  /** Milliseconds. Nothing that was written after this time has been lost. */
  since: number;
  /** `first` found no data, and knew of none. `lifted` is a `reset` that an operator has waved through. */
  state: 'first' | 'reset' | 'lifted';
}

const QUIET_MS = 10_000;
const LOST =
  'Redis has lost its data, or the latest of it. Mandates that were signed before now are refused with store_reset.';

const plain = ({ until, manner }: Call): Call => ({ until, manner });

function witnessOf(epoch: string, since: number, state: Witness['state']): Witness {
  return { text: `1:${epoch}:${Math.ceil(since)}:${state}`, epoch, since: Math.ceil(since), state };
}

function parse(text: string): Witness {
  const [, epoch, since, state] = /^1:([\w-]+):(-?\d+):(first|reset|lifted)$/.exec(text) ?? [];
  if (epoch === undefined)
    throw new Error('The witness key in Redis is from a later version of ztrv, or not from ztrv.');
  return witnessOf(epoch, Number(since), state as Witness['state']);
}

export function lostAtOf(witnesses: readonly Witness[]): number | undefined {
  const losses = witnesses.filter(({ state }) => state === 'reset').map(({ since }) => since);
  return losses.length > 0 ? Math.max(...losses) : undefined;
}

/** For a claim that was written, and may have been decided on records that Redis had lost. */
export const rolledBack = () => new Error('Redis lost some of its data while the claim was on its way.');

/** What this process remembers of the witnesses, which is what lets it tell the rest of the fleet. */
export class Witnesses {
  readonly counters: Counters;
  readonly #link: Link;
  readonly #user: StoreUser;
  readonly #known = new Map<string, Witness>();
  #reportedAt = Number.NEGATIVE_INFINITY;

  constructor(link: Link, user: StoreUser, replicas: number) {
    this.counters = new Counters(replicas > 0);
    this.#link = link;
    this.#user = user;
  }

  known(key: string): Witness | undefined {
    return this.#known.get(key);
  }

  async check(key: string, call: Call): Promise<Witness> {
    const question = this.counters.ask(key);
    const reply = await this.#link.run(CHECK, [key, counterKey(key)], [question.argument], plain(call));
    const [witness, reading] = reply as unknown[];
    return this.read(key, witness, question, reading, call);
  }

  /** Takes the start of a script's reply. A counter that has gone back is news only under the witness that was known. */
  read(key: string, witness: unknown, question: Question, reading: unknown, call: Call): Promise<Witness> {
    const text = fromWire(witness);
    const known = this.#known.get(key);
    if (!known || text?.startsWith(`1:${known.epoch}:`)) question.hear(fromWire(reading));
    return this.#reconcile(key, text, call);
  }

  /** Squares what a script saw with what was known, and records any loss where every verifier will see it. */
  async #reconcile(key: string, seenText: string | undefined, call: Call): Promise<Witness> {
    for (let text = seenText; ; ) {
      const known = this.#known.get(key);
      const isRolledBack = this.counters.isRolledBack(key);
      if (known && known.text === text && !isRolledBack) return known;

      const seen = text === undefined ? undefined : parse(text);
      const correction = this.#correction(known, seen, isRolledBack);
      if (!correction) return this.#adopt(key, seen as Witness);
      text = await this.#swap(key, text, correction.text, call);
      if (text === correction.text) return this.#adopt(key, correction);
    }
  }

  async lift(key: string, call: Call): Promise<void> {
    const { text, epoch, since, state } = await this.check(key, call);
    if (state === 'reset')
      await this.#reconcile(key, await this.#swap(key, text, witnessOf(epoch, since, 'lifted').text, call), call);
  }

  #correction(known: Witness | undefined, seen: Witness | undefined, isRolledBack: boolean): Witness | undefined {
    const fresh = (since: number, state: Witness['state']) => witnessOf(crypto.randomUUID().slice(0, 8), since, state);
    if (!known) return seen ? undefined : fresh(this.#user.now(), 'first');
    // A slow clock must not date this loss before the last.
    const reset = () => fresh(Math.max(this.#user.now(), known.since + 1), 'reset');
    if (seen?.epoch === known.epoch) return isRolledBack ? reset() : undefined;
    // The witness is gone, or one from before an earlier loss has come back.
    if (!seen || seen.since < known.since) return reset();
    // A verifier that started after the loss took it for a first start.
    return seen.state === 'first' ? fresh(seen.since + 1, 'reset') : undefined;
  }

  #adopt(key: string, witness: Witness): Witness {
    const known = this.#known.get(key);
    this.#known.set(key, witness);
    if (known && known.epoch !== witness.epoch) this.counters.forget(key);
    if (
      known &&
      known.epoch !== witness.epoch &&
      witness.state === 'reset' &&
      performance.now() - this.#reportedAt > QUIET_MS
    ) {
      this.#reportedAt = performance.now();
      this.#user.report(LOST);
    }
    return witness;
  }

  async #swap(key: string, expected: string | undefined, replacement: string, call: Call) {
    return fromWire(await this.#link.run(SWAP, [key], [toWire(expected), toWire(replacement)], plain(call)));
  }
}
