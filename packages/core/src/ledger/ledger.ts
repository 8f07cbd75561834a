import type { Remaining } from '../model/decision.js';
import { Refused } from '../model/refusal.js';
import type { Store, Values } from '../model/store.js';
import { changing } from './change.js';
import { idOf } from './payment/id.js';
import { next } from './payment/transitions.js';
import type { Attempt } from './request/attempt.js';
import type { Claim } from './request/claim.js';
import { type ClosedOut, type Closing, closeOut } from './request/close-out.js';
import { type LedgerParts, OwnPayment } from './request/own-payment.js';
import { type Recorder, recorderOf } from './request/recorder.js';
import { asReleased, replyToRetry } from './request/retries.js';
import { type Spent, spend } from './request/spend.js';
import { WriteRetrier } from './request/write-retrier.js';
import { inMs, type LedgerSettings } from './settings.js';
import { generationAfter, paymentAt } from './stored/decode.js';
import { onRecordsInUse } from './stored/format-1-names.js';
import { isTaken } from './stored/format-2.js';
import { type Records, writeOf } from './stored/records.js';
import { afterWrites, type Step, transact } from './transaction.js';

export interface Consumed extends Pick<Spent, 'wasHeld' | 'remaining'> {
  id: string;
  /** Where an adapter watches for the answer. */
  recorder: Recorder | undefined;
}

/** What the pipeline asks of the store. The rules are in the folders beside this file. */
export class Ledger {
  readonly #parts: LedgerParts;

  constructor(store: Store, settings: LedgerSettings, retrier = new WriteRetrier(settings.report)) {
    this.#parts = { store, settings, retrier };
  }

  /**
   * The same ledger, reaching its records through another store, such as the application's transaction. It closes with
   * this one.
   */
  through(store: Store): Ledger {
    return new Ledger(store, this.#parts.settings, this.#parts.retrier);
  }

  /** Takes all of the claim's records, or throws the refusal. */
  async consume(claim: Claim, attempt: Attempt): Promise<Consumed> {
    if (!attempt.isOpen) throw new Refused('mandate_replayed', 'This request has given its records back.');
    const { store, settings } = this.#parts;

    let last: { seen: Values; step: Step<Spent | Refused> };
    const { result, values } = await transact(store, { now: claim.now, isClaim: true }, (records) => {
      last = { seen: records.snapshot.values, step: this.#judge(records, claim, attempt) };
      return last.step;
    }).catch(async (error) => {
      // The store did not answer, so the claim may yet be written and must be undone. That can take as long as the
      // store is away, so the refusal waits for it only on a host that would freeze the process.
      if (!(error instanceof Refused || settings.reportOnly || attempt.isHandled)) {
        const ifLanded = afterWrites(last.seen, last.step.writes);
        await attempt.inBackground(this.#undoUnheard(claim, ifLanded, attempt), settings.mayFreeze);
      }
      throw beforeHandler(error);
    });
    if (result instanceof Refused) throw result;

    const payment = await this.#adopt(result, values, claim, attempt);
    const recorder = attempt.isWatched ? recorderOf(payment, attempt, settings) : undefined;
    return { id: payment.id, recorder, wasHeld: result.wasHeld, remaining: result.remaining };
  }

  /** Throws the refusal that `consume` would throw just now. It takes nothing, though a retry's answer spends its mandate. */
  async check(claim: Claim, attempt: Attempt): Promise<Remaining | undefined> {
    const result = await this.#ask(claim, (records) => {
      const step = this.#judge(records, claim, attempt);
      return step.result instanceof Refused ? step : { result: step.result };
    });
    if (result instanceof Refused) throw result;
    return result.remaining;
  }

  /** For a request that has failed a check. If it is a retry of one that passed, it is told of that attempt instead. */
  findRetry(given: Claim, failure: Refused): Promise<Refused> {
    return this.#ask(given, (records) => {
      const claim = onRecordsInUse(given, records);
      const reply = replyToRetry(records, claim, this.#parts.settings, true);
      return reply ?? { result: asReleased(failure, records, claim, this.#parts.settings) };
    });
  }

  /** For a refusal that should be final: whether the claim's mandates have never paid, and now never can. */
  closeOut(given: Claim, closing: Closing): Promise<ClosedOut | undefined> {
    const decide = (records: Records) =>
      closeOut(records, onRecordsInUse(given, records), closing, this.#parts.settings);
    return this.#ask(given, decide, { isClaim: true });
  }

  /** The time since which every payment has left a record that is still there. It is Infinity if the store cannot say. */
  async remembersFrom(): Promise<number> {
    const { store, settings } = this.#parts;
    const history = await store.history?.().catch((error) => Promise.reject(beforeHandler(error)));
    if (!history) return Number.POSITIVE_INFINITY;
    // A loss counts even after it has been lifted: what was lost is still missing.
    return Math.max(history.keptSince, history.lastLoss?.at ?? 0, settings.now() - inMs(settings.purchaseRetention));
  }

  close(): void {
    this.#parts.retrier.close();
  }

  #judge(records: Records, given: Claim, { isWatched, payments }: Attempt): Step<Spent | Refused> {
    const { settings } = this.#parts;
    const claim = onRecordsInUse(given, records);
    const spender = { isWatched, earlierNames: payments.map(({ claimed }) => claimed.name) };
    try {
      return replyToRetry(records, claim, settings) ?? spend(records, claim, spender, settings);
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      return { result: asReleased(error, records, claim, settings) };
    }
  }

  /** For a transaction that takes nothing which would have to be undone. */
  async #ask<Result>(
    { now }: Claim,
    decide: (records: Records) => Step<Result>,
    options = { isClaim: false },
  ): Promise<Result> {
    try {
      return (await transact(this.#parts.store, { now, ...options }, decide)).result;
    } catch (error) {
      throw beforeHandler(error);
    }
  }

  /**
   * Adds the payment to the request's attempt. Guards on the same store and namespace share one payment. Other guards
   * have one each, and the handler gets the id of the last.
   */
  async #adopt({ payment: claimed, isJoined }: Spent, values: Values, claim: Claim, attempt: Attempt) {
    const id = idOf(claimed);
    const shared = isJoined ? attempt.payments.find((earlier) => earlier.id === id) : undefined;
    const payment = shared ?? new OwnPayment(claimed, values, claim.oldestSignedAt, this.#parts, attempt);
    if (shared) Object.assign(shared, { claimed, values });
    else attempt.payments.push(payment);

    const others = attempt.isHandled ? [] : attempt.payments.filter((earlier) => earlier.id !== id);
    await Promise.all(others.map((earlier) => earlier.handOver(id)));
    return payment;
  }

  /**
   * Undoes a claim whose reply never came. If the claim has not been written yet, this changes a record that it
   * expects, so that it fails when it arrives.
   */
  #undoUnheard({ owner, names: [name], mandates: [mandate] }: Claim, guess: Values, { waitUntil }: Attempt) {
    const { store, settings, retrier } = this.#parts;
    function undo(records: Records): Step<unknown> {
      const landed = records.at(name)?.owner === owner ? paymentAt(records, name) : undefined;
      if (landed)
        return changing(records, landed, (payment) => next(payment, { type: 'undo', by: 'handler' }, settings.now()));

      const expected = records.at(mandate.key);
      if (isTaken(expected) || expected?.owner === owner) return { result: undefined };
      const fence = writeOf(
        mandate.key,
        { type: 'free', owner, generation: generationAfter(expected) },
        mandate.keepMs,
      );
      return { result: undefined, writes: [fence] };
    }
    const write = () => transact(store, { now: settings.now(), guess, isUndo: true }, undo);
    return retrier.write(`the undoing of a claim on ${name}`, write, waitUntil);
  }
}

/**
 * Words a store's failure for an agent, who can be told that the handler did not run. An operator's call cannot say
 * that.
 */
function beforeHandler(error: unknown): Refused {
  if (error instanceof Refused && error.refusal.code !== 'store_unavailable') return error;
  const message = 'The record of spent mandates cannot be reached, so the handler did not run. Try again shortly.';
  return new Refused('store_unavailable', message, { cause: error instanceof Refused ? error.cause : error });
}
