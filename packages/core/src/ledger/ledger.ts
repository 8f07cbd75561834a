import { Refused } from '../model/refusal.js';
import type { Outcome, Snapshot, Store, Values, Write } from '../model/store.js';
import type { AppliedClaim, Attempt } from './attempt.js';
import { type Claim, type ClaimedRecord, keysOf } from './claim.js';
import { attemptId, type IdempotencyRecord, isTaken, readRecord, writeOf } from './records.js';
import { fence, freeRecords } from './release.js';
import { checkNotHalfClaimed, conflict, hasSameBasis, isKeyTaken, replyToRetry } from './retries.js';
import type { Idempotency, LedgerSettings } from './settings.js';
import { checkUnspent, isHeldBy, mayBeForgotten, spend } from './spend.js';
import { type Recorder, storedForm } from './stored-answers.js';
import { afterWrites, apply, read, requireDone, unavailable } from './transact.js';
import { WriteRetrier } from './write-retrier.js';

export interface Consumed {
  id: string;
  recorder: Recorder | undefined;
  /** An earlier mount had taken the mandates for this request already. */
  wasHeld: boolean;
}

/** Spends a request's records in a store, and gives them back. The rules are in the files beside this one. */
export class Ledger {
  readonly #store: Store;
  readonly #settings: LedgerSettings;
  readonly #retrier: WriteRetrier;

  constructor(store: Store, settings: LedgerSettings) {
    this.#store = store;
    this.#settings = settings;
    this.#retrier = new WriteRetrier(settings.report);
  }

  /** Takes all of the claim's records, or throws the refusal. */
  async consume(claim: Claim, attempt: Attempt): Promise<Consumed> {
    if (attempt.state !== 'open') throw new Refused('mandate_replayed', 'This request has given its records back.');

    let refused: unknown;
    let seen: Values = new Map();
    let writes: readonly Write[] = [];
    const decide = (snapshot: Snapshot) => {
      seen = snapshot.values;
      ({ refused, writes } = this.#judge(claim, snapshot, attempt));
      return writes;
    };
    const expected = () => afterWrites(seen, writes);

    let outcome: Outcome;
    try {
      outcome = await this.#store.transact({ keys: keysOf(claim), now: claim.now, decide, isClaim: true });
    } catch (cause) {
      // The claim may yet land. The refusal does not wait for the undo, which is as slow as the store.
      const undone =
        this.#settings.reportOnly || attempt.isHandled ? undefined : this.#applied(claim, attempt, expected).undo();
      if (undone) attempt.waitUntil?.(undone);
      throw unavailable(cause);
    }
    requireDone(outcome);
    if (refused) throw refused;

    const wasHeld = attempt.claims.length > 0 && isHeldBy(claim, seen, attempt.owner);
    attempt.claims.push(this.#applied(claim, attempt, expected));
    const recorder = claim.retry && this.#recorder(claim.retry, expected(), attempt);
    return { id: attemptId(claim.headKey, attempt.generation), recorder, wasHeld };
  }

  /** For a request that failed a check: what to tell it instead, if it is a retry of one that passed. */
  async findRetry(claim: Claim, attempt: Attempt): Promise<Refused | undefined> {
    let refused: Refused | undefined;
    const decide = ({ values }: Snapshot) => {
      const reply = hasSameBasis(claim, values)
        ? replyToRetry(claim, values, attempt.owner, this.#settings)
        : undefined;
      refused = reply?.refused;
      return reply?.writes ?? [];
    };
    const keys = [...claim.mandates, claim.retry as ClaimedRecord].map(({ key }) => key);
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
    const records = keys.map((key) => readRecord(snapshot.values, key));
    const isPaid = records.some((record) => record?.type !== 'tally' && isTaken(record));
    return !isPaid && !mayBeForgotten(claim, snapshot, this.#settings);
  }

  close(): void {
    this.#retrier.close();
  }

  #judge(claim: Claim, snapshot: Snapshot, attempt: Attempt): { refused?: unknown; writes: readonly Write[] } {
    try {
      if (!isKeyTaken(claim, snapshot.values, attempt.owner)) {
        checkNotHalfClaimed(claim, snapshot.values, attempt.owner);
        return { writes: spend(claim, snapshot, attempt, this.#settings) };
      }
      const reply = replyToRetry(claim, snapshot.values, attempt.owner, this.#settings);
      if (reply) return reply;
      checkUnspent(claim, snapshot.values, attempt.owner);
      throw conflict();
    } catch (refused) {
      return { refused, writes: [] };
    }
  }

  #applied(claim: Claim, attempt: Attempt, expected: () => Values): AppliedClaim {
    const { owner } = attempt;
    const { now, purchaseRetention } = this.#settings;
    const first = claim.mandates[0] as ClaimedRecord;
    const write = (what: string, keys: string[], decide: (values: Values) => Write[], isUndo = false) => {
      const transaction = { keys, guess: expected(), isUndo, decide: ({ values }: Snapshot) => decide(values) };
      return this.#retrier.write(
        `${what} of attempt ${attemptId(claim.headKey, attempt.generation)}`,
        () => apply(this.#store, { ...transaction, now: now() }),
        attempt.waitUntil,
      );
    };

    return {
      undo: () => {
        const keys = keysOf(claim);
        const decide = (values: Values) => [
          ...fence(first.key, values, owner, first.keepMs),
          ...freeRecords(keys, values, owner, attempt.generation, 1),
        ];
        return write('the undoing', keys, decide, true);
      },
      release: async (reuse) => {
        const unanswered = claim.retry && !attempt.isRecorded ? [claim.retry] : [];
        const freed = [...claim.purchases, ...claim.openMandates, ...(reuse ? claim.mandates : []), ...unanswered];
        const keys = freed.map(({ key }) => key);
        const keepMs = Math.ceil(purchaseRetention * 1000);
        const decide = (values: Values) => freeRecords(keys, values, owner, attempt.generation + 1, keepMs);
        return keys.length === 0 || write('the release', keys, decide);
      },
    };
  }

  #recorder({ key, keepMs }: ClaimedRecord, claimed: Values, attempt: Attempt): Recorder {
    const idempotency = this.#settings.idempotency as Idempotency;
    const finish = async (answer: NonNullable<IdempotencyRecord['answer']>) => {
      // The answer is then an inner mount's refusal, and the key is free for the corrected request.
      if (attempt.state === 'undone') return;
      const running = readRecord(claimed, key) as IdempotencyRecord;
      const finished = writeOf(key, { ...running, answer }, keepMs);
      const decide = ({ values }: Snapshot) => {
        const record = readRecord(values, key);
        const isAnswered = record?.type === 'attempt' && typeof record.answer === 'object';
        const isMine = !record || (record.type !== 'tally' && record.owner === attempt.owner);
        return isMine && !isAnswered ? [finished] : [];
      };
      const write = () => apply(this.#store, { keys: [key], now: this.#settings.now(), guess: claimed, decide });
      await this.#retrier.write(`storing the answer of attempt ${running.id}`, write, attempt.waitUntil);
    };
    return {
      maxBytes: idempotency.maxAnswerBytes,
      save: (answer) => finish(storedForm(answer, idempotency)),
      waitUntil: attempt.waitUntil,
      abandon: () => finish('lost'),
    };
  }
}
