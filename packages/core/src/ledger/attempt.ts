import { newOwner, type Owner } from './records.js';

/** Keeps a request alive for work that outlasts its answer, on a host that would otherwise end it. */
export type WaitUntil = (work: Promise<unknown>) => void;

/** One request's try at a purchase, while it is under way. Every mount that the request passes shares it. */
export interface Attempt {
  readonly owner: Owner;
  /** The number in its id. */
  generation: number;
  /** What each mount has taken so far. */
  readonly claims: AppliedClaim[];
  /** `settled` is for a handler that asked for a release after an operator had settled the attempt. */
  state: 'open' | 'undone' | 'released' | 'settled';
  /** When the first mount accepted. */
  acceptedAt?: number;
  /** How far the answer had come when the first records were taken. */
  answerSoFar?: unknown;
  /** A handler has begun to answer since, so it may have charged, and only its own release gives anything back. */
  isHandled?: boolean;
  /** An adapter will see the handler's answer, so the attempt is unresolved until then. */
  isWatched?: boolean;
  /** The handler has thrown, or has said that it does not know the outcome. */
  isPending?: boolean;
  /** Its claim is in a transaction of the application's, and so may never have happened. */
  mayRollBack?: boolean;
  readonly waitUntil: WaitUntil | undefined;
}

/** A claim that the store has applied. Its calls resolve to whether the store did it at the first try, and go on trying if not. */
export interface AppliedClaim {
  readonly id: string;
  /** As if the request had never come. */
  undo(): Promise<boolean>;
  release(reuse: boolean): Promise<boolean>;
  /** Lists the attempt as unresolved, whatever its handler answers. */
  markPending(note?: string): Promise<boolean>;
  /** The handler gets the id of a later mount's claim, and not this one's. */
  handOver(later: AppliedClaim): Promise<boolean>;
}

export function newAttempt(waitUntil?: WaitUntil): Attempt {
  return { owner: newOwner(), generation: 0, claims: [], state: 'open', waitUntil: waitUntil && unfailing(waitUntil) };
}

/** Lets a write outlast the answer. Where the host would freeze it instead, this returns it, to be awaited. */
export function inBackground(
  write: Promise<unknown>,
  { waitUntil }: Attempt,
  mayFreeze: boolean,
): Promise<unknown> | undefined {
  waitUntil?.(write);
  return mayFreeze ? write : undefined;
}

function unfailing(waitUntil: WaitUntil): WaitUntil {
  return (work) => {
    try {
      waitUntil(work);
    } catch {
      // The host takes no more work for this request, which then goes on for as long as the host lets it.
    }
  };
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

export async function markAttemptPending(attempt: Attempt, note: string | undefined): Promise<boolean> {
  attempt.isPending = true;
  const results = await Promise.all(attempt.claims.map((claim) => claim.markPending(note)));
  return results.every(Boolean);
}

/** Mounts that know different things of a purchase can name it differently, and the handler gets the last one's id. */
export async function handOverAttempt({ claims }: Attempt, last: AppliedClaim): Promise<void> {
  await Promise.all(claims.filter(({ id }) => id !== last.id).map((claim) => claim.handOver(last)));
}
