import type { Snapshot, Store, Values, Write } from '../model/store.js';
import type { AppliedClaim, Attempt } from './attempt.js';
import { type Claim, type ClaimedRecord, hasHead, keysOf, openKeysOf, purchaseKeysOf } from './claim.js';
import { headOf } from './head.js';
import { attemptId } from './ids.js';
import { type IdempotencyRecord, isOwnedBy, readRecord, type StoredAnswer } from './records.js';
import { fence, freeRecords } from './release.js';
import { type Found, headIn, markAnswered, markPending, storeAnswer } from './resolution.js';
import { inMs, type LedgerSettings } from './settings.js';
import { afterWrites, apply } from './transact.js';
import type { WriteRetrier } from './write-retrier.js';

/** What the claims of one verifier share. */
export interface Books {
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
  readonly #books: Books;
  readonly #seen: Values;
  readonly #writes: readonly Write[];
  #latest: Values | undefined;
  #isRolledBack = false;

  /** `writes` were decided on `seen`. */
  constructor(claim: Claim, attempt: Attempt, seen: Values, writes: readonly Write[], books: Books) {
    this.id = attemptId(claim.head.key, attempt.generation);
    this.claim = claim;
    this.#attempt = attempt;
    this.#generation = attempt.generation;
    this.#books = books;
    this.#seen = seen;
    this.#writes = writes;
  }

  undo(): Promise<boolean> {
    const { owner } = this.#attempt;
    const first = this.claim.mandates[0] as ClaimedRecord;
    const keys = keysOf(this.claim);
    const decide = ({ values, now }: Found) => [
      ...fence(first.key, values, owner, first.keepMs),
      ...freeRecords(keys, values, { owner, generation: this.#generation, keepMs: 1, now, isUndo: true }),
    ];
    return this.#write('the undoing', () => this.#apply(keys, decide, true));
  }

  async release(reuse: boolean): Promise<boolean> {
    const { claim } = this;
    const { owner, isWatched, isPending } = this.#attempt;
    const keys = [
      ...(isPending ? this.#headKeys : purchaseKeysOf(claim)),
      ...openKeysOf(claim),
      ...(reuse ? claim.mandates.map(({ key }) => key) : []),
      ...(claim.retry ? [claim.retry.key, claim.retry.formerKey] : []),
    ];
    const keepMs = inMs(this.#books.settings.purchaseRetention);
    const freeing = { owner, generation: this.#generation + 1, keepMs, awaitsAnswer: isWatched === true };
    const decide = ({ values, now }: Found) => freeRecords(keys, values, { ...freeing, now });
    const isNoWork = keys.length === 0 && !this.#attempt.mayRollBack;
    return isNoWork || this.#write('the release', () => this.#apply(keys, decide));
  }

  markPending(note?: string): Promise<boolean> {
    const decide = (found: Found) => {
      const head = this.#attempt.state === 'open' && (headIn(found) ?? this.#lateHead(found));
      return head ? markPending(found, head, note, this.#doubtMs) : [];
    };
    const keys = [...this.#headKeys, ...(this.claim.retry ? [this.claim.retry.key] : [])];
    return this.#write('the listing', () => this.#apply(keys, decide));
  }

  /**
   * Resolves once the answer is stored. If it is final, the attempt is then taken off the list in the background:
   * never sooner, or a retry could wait for an answer that nobody is looking for.
   */
  async finish(answer: () => StoredAnswer | 'lost', isFinal: boolean): Promise<void> {
    const resolve = () => {
      if (!isFinal) return;
      const resolving = this.#write('the resolving', () => this.#apply(this.#headKeys, markAnswered));
      this.#attempt.waitUntil?.(resolving);
    };
    const retryKey = this.claim.retry?.key;
    if (retryKey === undefined) return resolve();

    const stored = answer();
    const claimed = readRecord(afterWrites(this.#seen, this.#writes), retryKey) as IdempotencyRecord;
    const decide = (found: Found) => {
      const { state, isPending } = this.#attempt;
      const known = state === 'released' ? state : isPending ? 'provisional' : undefined;
      return storeAnswer({ ...found, retryKey }, claimed, stored, known, this.#doubtMs);
    };
    await this.#write('storing the answer', () => this.#apply([retryKey], decide).then(resolve));
  }

  get #doubtMs(): number {
    return inMs(this.#books.settings.unresolvedRetention);
  }

  get #headKeys(): string[] {
    return hasHead(this.claim) ? purchaseKeysOf(this.claim) : [this.claim.head.key];
  }

  /** A mandate alone gets its head only when it needs one. That must not take the place of its own release. */
  #lateHead({ values, headKey }: Found) {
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
    const worked = await this.#books.retrier.write(`${what} of attempt ${this.id}`, write, this.#attempt.waitUntil);
    return worked && !this.#isRolledBack;
  }

  /** What this request last wrote is the best guess at what the keys hold. */
  async #apply(keys: string[], decideOn: (found: Found) => Write[], isUndo = false): Promise<void> {
    const { store, settings } = this.#books;
    const { head, retry } = this.claim;
    const place = { headKey: head.key, retryKey: retry?.key, owner: this.#attempt.owner, now: settings.now() };
    const proof = this.#proofKey(place.now);
    let writes: Write[] = [];
    const decide = ({ values }: Snapshot) => {
      // After a rollback the same id may be another attempt's, which has paid.
      if (proof) this.#isRolledBack = !isOwnedBy(readRecord(values, proof), place.owner);
      writes = this.#isRolledBack ? [] : decideOn({ ...place, values });
      return writes;
    };
    this.#latest ??= afterWrites(this.#seen, this.#writes);
    await apply(store, {
      keys: proof ? [...new Set([...keys, proof])] : keys,
      now: place.now,
      guess: this.#latest,
      isUndo,
      decide,
    });
    this.#latest = afterWrites(this.#latest, writes);
  }
}
