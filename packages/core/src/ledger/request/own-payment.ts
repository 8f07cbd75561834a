import type { Store, Values } from '../../model/store.js';
import { changing } from '../change.js';
import { extend } from '../payment/extend.js';
import { idOf } from '../payment/id.js';
import type { Payment } from '../payment/state.js';
import { type Event, next } from '../payment/transitions.js';
import { type LedgerSettings, runningForMs } from '../settings.js';
import { paymentWithId } from '../stored/decode.js';
import type { Records } from '../stored/records.js';
import { transact } from '../transaction.js';
import { mayBeForgotten } from './spend.js';
import { track } from './track.js';
import type { WaitUntil, WriteRetrier } from './write-retrier.js';

/** What the requests of one verifier share. */
export interface LedgerParts {
  store: Store;
  retrier: WriteRetrier;
  settings: LedgerSettings;
}

export interface Surroundings {
  readonly waitUntil: WaitUntil | undefined;
  /** The claim is in a transaction of the application's, and so may never have happened. */
  readonly mayRollBack?: boolean;
}

/** Is told the payment after a change, or undefined if the store has no record of it. */
type Listener = (payment: Payment | undefined) => void;

/** A payment, in the hands of the request that claimed it. */
export class OwnPayment {
  readonly id: string;
  /** When its oldest mandate was signed, in milliseconds. */
  readonly #signedAt: number;
  readonly #parts: LedgerParts;
  readonly #surroundings: Surroundings;
  /** The payment as its claim, or `track`, left it. */
  claimed: Payment;
  /** What this request last saw of the records, which is the best guess at what they hold. */
  values: Values;

  constructor(claimed: Payment, values: Values, signedAt: number, parts: LedgerParts, surroundings: Surroundings) {
    this.id = idOf(claimed);
    this.claimed = claimed;
    this.values = values;
    this.#signedAt = signedAt;
    this.#parts = parts;
    this.#surroundings = surroundings;
  }

  /** Resolves after the first try. If the store did not take the event then, it is sent until the store does. */
  send(event: Event, listener?: Listener): Promise<void> {
    return this.#change(event.type, (payment, now) => next(payment, event, now), listener);
  }

  /**
   * Rejects unless the reference is stored as durably as a claim. It is not retried, since the handler is waiting to
   * charge.
   */
  async track(reference: string): Promise<void> {
    const { store, settings } = this.#parts;
    const options = { now: settings.now(), guess: this.values, isClaim: true };
    const { result, values, lostAt } = await transact(store, options, (records) =>
      track(records, this.#find(records), reference, this.claimed.facts.reference, settings),
    );
    this.values = values;
    if (typeof result === 'string') throw notToCharge(result);
    this.claimed = result;
    // The reference stays saved, so that the reconciler can finish the attempt without a person.
    if (await this.#mayHaveLostRelease(lostAt)) {
      throw notToCharge('the store has lost data, and cannot tell whether this attempt has been released');
    }
  }

  /** The handler gets the id of a later guard's payment, so that is where to look for the charge. */
  handOver(handlerId: string): Promise<void> {
    return this.#change('handOver', (payment) => extend(payment, { facts: { handlerId } }));
  }

  report(what: string): void {
    this.#parts.settings.report(`Attempt ${this.id} ${what}`);
  }

  #change(kind: keyof typeof NAME_OF_WRITE, change: (payment: Payment, now: number) => Payment, listener?: Listener) {
    const { store, retrier, settings } = this.#parts;
    const write = async () => {
      const options = { now: settings.now(), guess: this.values, isUndo: kind === 'undo' };
      const { result, values } = await transact(store, options, (records) => {
        const payment = this.#find(records) ?? (kind === 'doubt' ? this.#recall(records, options.now) : undefined);
        return changing(records, payment, (before) => change(before, options.now));
      });
      this.values = values;
      listener?.(result);
    };
    return retrier.write(`${NAME_OF_WRITE[kind]} of attempt ${this.id}`, write, this.#surroundings.waitUntil);
  }

  /** The agent may have heard of a release that the store has since forgotten, and paid again. */
  async #mayHaveLostRelease(lostAt: number | undefined): Promise<boolean> {
    const { store, settings } = this.#parts;
    const { startedAt = 0 } = this.claimed;
    // Only the history has a loss that an operator has lifted. It is slow to read, and only a late handler can need it.
    const isLate = settings.now() - startedAt >= runningForMs(settings);
    const lastLoss = isLate ? (await store.history?.())?.lastLoss : undefined;
    // Either clock, the server's or the signer's, can show that the attempt began after the loss.
    return mayBeForgotten(lastLoss?.at ?? lostAt, Math.max(startedAt, this.#signedAt), settings);
  }

  #find(records: Records): Payment | undefined {
    return paymentWithId(records, this.claimed, this.claimed.owner, this.claimed.holds.key);
  }

  /**
   * Rebuilds the payment from memory, since a doubt must be listed even if its record has lapsed or been lost. That
   * does not hold for a claim that the application may have rolled back.
   */
  #recall(records: Records, now: number): Payment | undefined {
    const { name, startedAt = now, holds } = this.claimed;
    const wasRolledBack = this.#surroundings.mayRollBack && now < startedAt + holds.keepMs;
    return wasRolledBack || records.at(name) ? undefined : { ...this.claimed, key: undefined };
  }
}

const notToCharge = (reason: string) => new Error(`ztrv: track() failed, since ${reason}. Do not charge.`);

const NAME_OF_WRITE = {
  complete: 'the completion',
  doubt: 'the listing',
  release: 'the release',
  undo: 'the undoing',
  handOver: 'the handing over',
};
