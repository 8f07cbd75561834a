import type { Idempotency } from '../config/options.js';
import type { Settings } from '../config/settings.js';
import { Refused } from '../refusal.js';
import type { Outcome, Snapshot, Store, Values, Write } from '../store/store.js';
import { type Recorder, storedForm } from './answers.js';
import { type Claim, type Hold, keysOf } from './claim.js';
import { fence, giveBack } from './give-back.js';
import { Persistence } from './persistence.js';
import { checkNotHalfClaimed, conflict, hasSameBasis, isKeyTaken, recall } from './recall.js';
import { type Attempt, attemptId, isTaken, readEntry, writeOf } from './records.js';
import { checkUnspent, isHeldBy, mayBeForgotten, spend } from './spend.js';
import { afterWrites, apply, read, requireDone, unavailable } from './transact.js';
import type { Holding, Visit } from './visit.js';

export interface Consumed {
  id: string;
  recorder: Recorder | undefined;
  /** An earlier mount had taken the mandates for this request already. */
  wasHeld: boolean;
}

/** Spends a request's records in a store, and gives them back. The rules are in the files beside this one. */
export class Ledger {
  readonly #store: Store;
  readonly #settings: Settings;
  readonly #persistence: Persistence;

  constructor(store: Store, settings: Settings) {
    this.#store = store;
    this.#settings = settings;
    this.#persistence = new Persistence(settings.report);
  }

  /** Takes all of the claim's records, or throws the refusal. */
  async consume(claim: Claim, visit: Visit): Promise<Consumed> {
    if (visit.state !== 'open') throw new Refused('mandate_replayed', 'This request has given its records back.');

    let refused: unknown;
    let seen: Values = new Map();
    let writes: readonly Write[] = [];
    const decide = (snapshot: Snapshot) => {
      seen = snapshot.values;
      ({ refused, writes } = this.#judge(claim, snapshot, visit));
      return writes;
    };
    const expected = () => afterWrites(seen, writes);

    let outcome: Outcome;
    try {
      outcome = await this.#store.transact({ keys: keysOf(claim), now: claim.now, decide, isClaim: true });
    } catch (cause) {
      // The claim may yet land. The refusal does not wait for the undo, which is as slow as the store.
      const undone =
        this.#settings.reportOnly || visit.isHandled ? undefined : this.#holding(claim, visit, expected).undo();
      if (undone) visit.keepAlive?.(undone);
      throw unavailable(cause);
    }
    requireDone(outcome);
    if (refused) throw refused;

    const wasHeld = visit.holdings.length > 0 && isHeldBy(claim, seen, visit.owner);
    visit.holdings.push(this.#holding(claim, visit, expected));
    const recorder = claim.retry && this.#recorder(claim.retry, expected(), visit);
    return { id: attemptId(claim.headKey, visit.generation), recorder, wasHeld };
  }

  /** For a request that failed a check: what to tell it instead, if it is a retry of one that passed. */
  async recall(claim: Claim, visit: Visit): Promise<Refused | undefined> {
    let refused: Refused | undefined;
    const decide = ({ values }: Snapshot) => {
      const recalled = hasSameBasis(claim, values) ? recall(claim, values, visit.owner, this.#settings) : undefined;
      refused = recalled?.refused;
      return recalled?.writes ?? [];
    };
    const keys = [...claim.mandates, claim.retry as Hold].map(({ key }) => key);
    const outcome = await this.#store.transact({ keys, now: claim.now, decide }).catch((cause) => {
      throw unavailable(cause);
    });
    requireDone(outcome);
    return refused;
  }

  /** Whether the store can vouch that nothing of the claim has paid. */
  async isUnspent(claim: Claim): Promise<boolean> {
    const keys = keysOf(claim);
    const snapshot = await read(this.#store, keys, claim.now);
    const entries = keys.map((key) => readEntry(snapshot.values, key));
    const isPaid = entries.some((entry) => entry?.type !== 'tally' && isTaken(entry));
    return !isPaid && !mayBeForgotten(claim, snapshot, this.#settings);
  }

  close(): void {
    this.#persistence.close();
  }

  #judge(claim: Claim, snapshot: Snapshot, visit: Visit): { refused?: unknown; writes: readonly Write[] } {
    try {
      if (!isKeyTaken(claim, snapshot.values, visit.owner)) {
        checkNotHalfClaimed(claim, snapshot.values, visit.owner);
        return { writes: spend(claim, snapshot, visit, this.#settings) };
      }
      const recalled = recall(claim, snapshot.values, visit.owner, this.#settings);
      if (recalled) return recalled;
      checkUnspent(claim, snapshot.values, visit.owner);
      throw conflict();
    } catch (refused) {
      return { refused, writes: [] };
    }
  }

  #holding(claim: Claim, visit: Visit, expected: () => Values): Holding {
    const { owner } = visit;
    const { now, purchaseRetention } = this.#settings;
    const first = claim.mandates[0] as Hold;
    const insist = (what: string, keys: string[], decide: (values: Values) => Write[], isUndo = false) => {
      const transaction = { keys, guess: expected(), isUndo, decide: ({ values }: Snapshot) => decide(values) };
      return this.#persistence.insist(
        `${what} of attempt ${attemptId(claim.headKey, visit.generation)}`,
        () => apply(this.#store, { ...transaction, now: now() }),
        visit,
      );
    };

    return {
      undo: () => {
        const keys = keysOf(claim);
        const decide = (values: Values) => [
          ...fence(first.key, values, owner, first.keepMs),
          ...giveBack(keys, values, owner, visit.generation, 1),
        ];
        return insist('the undoing', keys, decide, true);
      },
      release: async (reuse) => {
        const unanswered = claim.retry && !visit.isRecorded ? [claim.retry] : [];
        const holds = [...claim.purchases, ...claim.grants, ...(reuse ? claim.mandates : []), ...unanswered];
        const keys = holds.map(({ key }) => key);
        const keepMs = Math.ceil(purchaseRetention * 1000);
        const decide = (values: Values) => giveBack(keys, values, owner, visit.generation + 1, keepMs);
        return keys.length === 0 || insist('the release', keys, decide);
      },
    };
  }

  #recorder({ key, keepMs }: Hold, claimed: Values, visit: Visit): Recorder {
    const idempotency = this.#settings.idempotency as Idempotency;
    const finish = async (answer: NonNullable<Attempt['answer']>) => {
      // The answer is then an inner mount's refusal, and the key is free for the corrected request.
      if (visit.state === 'undone') return;
      const attempt = readEntry(claimed, key) as Attempt;
      const finished = writeOf(key, { ...attempt, answer }, keepMs);
      const decide = ({ values }: Snapshot) => {
        const entry = readEntry(values, key);
        const isAnswered = entry?.type === 'attempt' && typeof entry.answer === 'object';
        const isMine = !entry || (entry.type !== 'tally' && entry.owner === visit.owner);
        return isMine && !isAnswered ? [finished] : [];
      };
      const write = () => apply(this.#store, { keys: [key], now: this.#settings.now(), guess: claimed, decide });
      await this.#persistence.insist(`storing the answer of attempt ${attempt.id}`, write, visit);
    };
    return {
      maxBytes: idempotency.maxAnswerBytes,
      save: (answer) => finish(storedForm(answer, idempotency)),
      lose: () => finish('lost'),
    };
  }
}
