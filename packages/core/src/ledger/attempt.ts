import { newOwner, type Owner } from './records.js';

/** Keeps a request alive for work that outlasts its answer, on a host that would otherwise end it. */
export type WaitUntil = (work: Promise<unknown>) => void;

/** One request's try at a purchase, while it is under way. Every mount that the request passes shares it. */
export interface Attempt {
  readonly owner: Owner;
  /** How many times the purchase has been released before. */
  generation: number;
  /** What each mount has taken so far. */
  readonly claims: AppliedClaim[];
  state: 'open' | 'undone' | 'released';
  /** When the first mount accepted. */
  acceptedAt?: number;
  /** How far the answer had come when the first records were taken. */
  answerSoFar?: unknown;
  /** A handler has begun to answer since, so it may have charged, and only its own release gives anything back. */
  isHandled?: boolean;
  /** The handler's answer will be stored, so its retries have something to wait for. */
  isRecorded?: boolean;
  readonly waitUntil: WaitUntil | undefined;
}

/** A claim that the store has applied. Both calls resolve to whether the store did it at the first try, and go on trying if not. */
export interface AppliedClaim {
  /** As if the request had never come. */
  undo(): Promise<boolean>;
  release(reuse: boolean): Promise<boolean>;
}

export function newAttempt(waitUntil?: WaitUntil): Attempt {
  return { owner: newOwner(), generation: 0, claims: [], state: 'open', waitUntil };
}

/** The handler will not run, so whatever the mounts before took is given back. */
export async function undoAttempt(attempt: Attempt): Promise<void> {
  if (attempt.state !== 'open' || attempt.isHandled) return;
  attempt.state = 'undone';
  await Promise.all(attempt.claims.map((claim) => claim.undo()));
}

export async function releaseAttempt(attempt: Attempt, reuse: boolean): Promise<boolean> {
  if (attempt.state === 'open') attempt.state = 'released';
  const results = await Promise.all(attempt.claims.map((claim) => claim.release(reuse)));
  return results.every(Boolean);
}
