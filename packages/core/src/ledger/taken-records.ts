import type { Snapshot, Store, Values, Write } from '../model/store.js';
import { type AppliedClaim, type Attempt, inBackground } from './attempt.js';
import { busyKeyOf, type Claim, type ClaimedRecord, hasHead, keysOf, openKeysOf, purchaseKeysOf } from './claim.js';
import { headOf } from './head.js';
import { attemptId } from './ids.js';
import { isOwnedBy, readRecord, SAME_LIFE, type StoredAnswer } from './records.js';
import { fence, freeRecords, releaseSteps } from './release.js';
import {
  type AttemptRecords,
  headIn,
  isKeyReleased,
  markAnswered,
  markHandedOver,
  markPending,
  storeAnswer,
} from './resolution.js';
import { inMs, type LedgerSettings } from './settings.js';
import { afterWrites, requireDone } from './transact.js';
import type { WriteRetrier } from './write-retrier.js';

/** What the claims of one verifier share. */
export interface LedgerParts {
  store: Store;
  retrier: WriteRetrier;
  settings: LedgerSettings;
}

/** The records that one mount has taken, and all that its own request can still do to them. */
export class TakenRecords implements AppliedClaim {
  readonly id: string;
  readonly claim: Claim;

  readonly #attempt: Attempt;
  readonly #generation: number;
  readonly #parts: LedgerParts;
  readonly #seen: Values;
  readonly #writes: readonly Write[];
  #afterClaim: Values | undefined;
  #laterWrites: readonly Write[] = [];
  #isRolledBack = false;
  /** The head of a later mount's attempt that stands for this one too. */
  #coveringKey: string | undefined;
  #wasReleasedEarly = false;

  /** `writes` were decided on `seen`. */
  constructor(claim: Claim, attempt: Attempt, seen: Values, writes: readonly Write[], parts: LedgerParts) {
    this.id = attemptId(claim.head.key, attempt.generation);
    this.claim = claim;
    this.#attempt = attempt;
    this.#generation = attempt.generation;
    this.#parts = parts;
    this.#seen = seen;
    this.#writes = writes;
  }

  undo(): Promise<boolean> {
    const { owner } = this.#attempt;
    const { mandates } = this.claim;
    const first = mandates[0] as ClaimedRecord;
    const keys = keysOf(this.claim);
    const decide = (found: AttemptRecords) => {
      const { values, now } = found;
      // A retry may have been told that it charged nothing. With its mandate free, a late copy of it still could.
      const freed = isKeyReleased(found)
        ? keys.filter((key) => !mandates.some((mandate) => mandate.key === key))
        : keys;
      return [
        ...fence(first.key, values, owner, first.keepMs),
        ...freeRecords(freed, values, { owner, generation: this.#generation, keepMs: SAME_LIFE, now, isUndo: true }),
      ];
    };
    return this.#write('the undoing', () => this.#apply(keys, decide, true));
  }

  async release(reuse: boolean): Promise<boolean> {
    const { claim } = this;
    const attempt = this.#attempt;
    const [headKey, ...purchases] = attempt.isPending ? this.#headKeys : purchaseKeysOf(claim);
    const [first = [], ...rest] = releaseSteps(headKey, [
      ...purchases,
      ...openKeysOf(claim),
      ...(reuse ? claim.mandates.map(({ key }) => key) : []),
      ...(claim.retry ? [claim.retry.key, claim.retry.formerKey] : []),
    ]);
    if (first.length === 0 && !attempt.mayRollBack) return true;

    const keepMs = inMs(this.#parts.settings.purchaseRetention);
    const release = { owner: attempt.owner, generation: this.#generation + 1, keepMs, awaitsAnswer: attempt.isWatched };
    const free = (keys: string[], { values, now }: AttemptRecords) => freeRecords(keys, values, { ...release, now });
    // An operator settles the id that the handler was given.
    const settledAt = this.#coveringKey ?? headKey;
    let isSettled = false;
    const freeUnlessSettled = (found: AttemptRecords) => {
      // After `verify`, the application stores its own answer with `settle`, and may then release.
      const head = headIn({ ...found, headKey: settledAt ?? found.headKey });
      isSettled = attempt.isWatched === true && head?.progress === 'settled';
      return isSettled ? [] : free(first, found);
    };

    const worked = await this.#write('the release', async () => {
      await this.#apply(settledAt ? [...new Set([...first, settledAt])] : first, freeUnlessSettled);
      for (const keys of isSettled ? [] : rest) await this.#apply(keys, (found) => free(keys, found));
      if (!isSettled || attempt.state === 'settled') return;
      attempt.state = 'settled';
      this.#parts.settings.report(
        `Attempt ${this.id} was settled, and then its handler said that nothing was charged.`,
      );
    });
    return worked && !isSettled;
  }

  async markPending(note?: string): Promise<boolean> {
    const decide = (found: AttemptRecords) => {
      const head = this.#attempt.state === 'open' && (headIn(found) ?? this.#lateHead(found));
      return head ? markPending(found, head, note, this.#unresolvedMs) : [];
    };
    const keys = [...this.#headKeys, ...(this.claim.retry ? [this.claim.retry.key] : [])];
    const worked = await this.#write('the listing', () => this.#applyHandlersWord(keys, decide));
    return worked && !this.#wasReleasedEarly;
  }

  handOver(later: AppliedClaim): Promise<boolean> {
    // Finishing the later attempt must finish this one too, so the two must share their records and their stored answer.
    const covering =
      later instanceof TakenRecords &&
      later.#seen.get((this.claim.mandates[0] as ClaimedRecord).key) === this.#attempt.owner &&
      (this.claim.retry === undefined || this.claim.retry.key === later.claim.retry?.key)
        ? later.claim.head.key
        : undefined;
    this.#coveringKey = covering ?? this.#coveringKey;
    const keys = [...new Set([...this.#headKeys, covering ?? this.claim.head.key])];
    const decide = (found: AttemptRecords) => markHandedOver(found, later.id, covering, this.#unresolvedMs);
    return this.#write('the handing over', () => this.#apply(keys, decide));
  }

  /**
   * Resolves once the answer is stored. If it is final, the same transaction takes the attempt off the list: never sooner,
   * or a retry could wait for an answer that nobody is looking for. With nothing to store, that is done in the background.
   */
  finish(answer: () => StoredAnswer | 'lost', isFinal: boolean): Promise<unknown> | undefined {
    const retryKey = this.claim.retry?.key;
    if (retryKey === undefined || this.#coveringKey !== undefined) {
      if (!isFinal) return undefined;
      const resolving = this.#write('the resolving', () => this.#applyHandlersWord(this.#headKeys, markAnswered));
      return inBackground(resolving, this.#attempt, this.#parts.settings.mayFreeze);
    }

    const stored = answer();
    const store = (found: AttemptRecords) => {
      const { state, isPending } = this.#attempt;
      const known = state === 'released' ? state : isPending ? 'provisional' : undefined;
      return storeAnswer(found, retryKey, this.#claimed, stored, known, this.#unresolvedMs);
    };
    // The answer comes first, for a Cluster that applies only the first write.
    const storeAndResolve = (found: AttemptRecords) => [...store(found), ...markAnswered(found)];
    return this.#write('storing the answer', () =>
      isFinal
        ? this.#applyHandlersWord([retryKey, ...this.#headKeys], storeAndResolve)
        : this.#apply([retryKey], store),
    );
  }

  /** The records as the claim left them. */
  get #claimed(): Values {
    this.#afterClaim ??= afterWrites(this.#seen, this.#writes);
    return this.#afterClaim;
  }

  get #unresolvedMs(): number {
    return inMs(this.#parts.settings.unresolvedRetention);
  }

  get #headKeys(): string[] {
    return hasHead(this.claim) ? purchaseKeysOf(this.claim) : [this.claim.head.key];
  }

  /** A mandate alone gets its head only when it needs one. That must not take the place of its own release. */
  #lateHead({ values, headKey }: AttemptRecords) {
    const record = readRecord(values, headKey);
    const isVacant = !record || (record.type === 'free' && record.generation <= this.#generation);
    if (hasHead(this.claim) || !isVacant) return undefined;
    return headOf(this.claim, values, { ...this.#attempt, generation: this.#generation });
  }

  /** The record that shows whether the application's transaction has committed, where that is in question. */
  #proofKey(now: number): string | undefined {
    if (!this.#attempt.mayRollBack) return undefined;
    if (hasHead(this.claim)) return this.claim.head.key;
    // Once the record of a mandate alone has lapsed, there is no telling, and nobody left to take its place.
    const { key, keepMs } = this.claim.mandates[0] as ClaimedRecord;
    return now < this.claim.now + keepMs ? key : undefined;
  }

  async #write(what: string, write: () => Promise<unknown>): Promise<boolean> {
    const worked = await this.#parts.retrier.write(`${what} of attempt ${this.id}`, write, this.#attempt.waitUntil);
    return worked && !this.#isRolledBack;
  }

  /** An operator's release that came before the handler had finished may have freed a purchase that was charged. */
  async #applyHandlersWord(keys: string[], decide: (found: AttemptRecords) => Write[]): Promise<void> {
    let isOvertaken = false;
    await this.#apply(keys, (found) => {
      const isAsClaimed = found.values.get(found.headKey) === this.#claimed.get(found.headKey);
      const head = isAsClaimed ? undefined : readRecord(found.values, found.headKey);
      isOvertaken = (head?.type === 'head' || head?.type === 'free') && head.generation > this.#generation;
      return decide(found);
    });
    if (!isOvertaken || this.#attempt.state !== 'open' || this.#wasReleasedEarly) return;
    this.#wasReleasedEarly = true;
    this.#parts.settings.report(
      `Attempt ${this.id} was released before its handler had finished. Check that it charged nothing.`,
    );
  }

  /** What this request last wrote is the best guess at what the keys hold. */
  async #apply(keys: string[], decideOn: (found: AttemptRecords) => Write[], isUndo = false): Promise<void> {
    const { store, settings } = this.#parts;
    const { head, retry } = this.claim;
    const { owner } = this.#attempt;
    const now = settings.now();
    const proof = this.#proofKey(now);
    let writes: Write[] = [];
    const decide = ({ values }: Snapshot) => {
      // After a rollback the same id may be another attempt's, which has paid.
      if (proof) this.#isRolledBack = !isOwnedBy(readRecord(values, proof), owner);
      writes = this.#isRolledBack ? [] : decideOn({ headKey: head.key, retryKey: retry?.key, owner, values, now });
      return writes;
    };
    const tally = busyKeyOf(this.claim);
    const outcome = await store.transact({
      keys: proof ? [...new Set([...keys, proof])] : keys,
      busyKey: tally !== undefined && keys.includes(tally) ? tally : undefined,
      now,
      guess: this.#laterWrites.length > 0 ? afterWrites(this.#claimed, this.#laterWrites) : this.#claimed,
      isUndo,
      decide,
    });
    requireDone(outcome);
    this.#laterWrites = [...this.#laterWrites, ...writes];
  }
}
