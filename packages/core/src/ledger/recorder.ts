import type { Answer, AttemptOutcome } from '../model/answer.js';
import type { Attempt, WaitUntil } from './attempt.js';
import { hasHead } from './claim.js';
import type { StoredAnswer } from './records.js';
import { DEFAULT_IDEMPOTENCY, type LedgerSettings } from './settings.js';
import { CLIENT_CLOSED_REQUEST, isInconclusive, storedForm } from './stored-answers.js';
import type { TakenRecords } from './taken-records.js';

/** Where an adapter says what became of the handler. None of its calls rejects. */
export interface Recorder {
  /** What it needs of the answer: all of it; to know that it ended; or only its status. */
  readonly needs: 'body' | 'end' | 'status';
  /** The largest body that is stored. */
  readonly maxBytes: number;
  /** The `ZTRV-Outcome` header, if any, of an answer with this status that goes out now. */
  outcomeOf(status: number): AttemptOutcome | undefined;
  /** Takes an answer without a body for one that was too large. */
  save(answer: Answer | Pick<Answer, 'status'>): Promise<unknown>;
  /** The handler threw, so the attempt stays unresolved, whatever is answered in its place. */
  markThrown(): void;
  /** No answer will come, so retries need not wait for one. */
  abandon(): Promise<unknown>;
  /** Keeps the request alive while the rest of an answer is read. */
  readonly waitUntil?: WaitUntil | undefined;
}

export function recorderOf(taken: TakenRecords, attempt: Attempt, settings: LedgerSettings): Recorder {
  const { idempotency = DEFAULT_IDEMPOTENCY, reportOnly } = settings;
  const isFollowed = hasHead(taken.claim);
  let marking: Promise<unknown> | undefined;

  function leaveInDoubt(): void {
    if (!isFollowed || marking || attempt.state !== 'open') return;
    attempt.isPending = true;
    marking = taken.markPending();
    attempt.waitUntil?.(marking);
  }

  async function finish(answer: () => StoredAnswer | 'lost', isConclusive: boolean): Promise<void> {
    // The answer is then an inner mount's refusal, and the key is free for the corrected request.
    if (!isFollowed || attempt.state === 'undone') return;
    await taken.finish(answer, isConclusive && !attempt.isPending && attempt.state === 'open');
    if (!isConclusive) leaveInDoubt();
    // On any host: in a store without lists, only this mark keeps the records for as long as the doubt lasts.
    if (marking) await marking;
  }

  return {
    needs: taken.claim.retry ? 'body' : isFollowed ? 'end' : 'status',
    maxBytes: idempotency.maxAnswerBytes,
    waitUntil: attempt.waitUntil,
    outcomeOf(status) {
      // Report-only mode changes nothing that an agent sees.
      if (reportOnly || attempt.state === 'undone' || attempt.state === 'settled') return undefined;
      if (attempt.state === 'released') return 'released';
      return attempt.isPending || (isFollowed && isInconclusive(status)) ? 'pending' : undefined;
    },
    save(answer) {
      const stored = () => (answer.status === CLIENT_CLOSED_REQUEST ? 'lost' : storedForm(answer, idempotency));
      return finish(stored, !isInconclusive(answer.status));
    },
    markThrown: leaveInDoubt,
    abandon: () => finish(() => 'lost', false),
  };
}

/** A recorder that stores nothing, where what was sent is not the whole of it. */
export function abandoningWhen(isPartial: (answer: Answer) => boolean, recorder: Recorder): Recorder {
  return {
    ...recorder,
    save: (answer) => ('body' in answer && isPartial(answer) ? recorder.abandon() : recorder.save(answer)),
  };
}
