import { newOwner, type Owner } from './records.js';

/** One request's dealings with the store. Every mount that the request passes shares it. */
export interface Visit {
  readonly owner: Owner;
  /** How many times the purchase has been released before. */
  generation: number;
  /** What each mount has taken so far. */
  readonly holdings: Holding[];
  state: 'open' | 'undone' | 'released';
  /** When the first mount accepted. */
  acceptedAt?: number;
  /** How far the answer had come when the first records were taken. */
  answerSoFar?: unknown;
  /** A handler has begun to answer since, so it may have charged, and only its own release gives anything back. */
  isHandled?: boolean;
  /** The handler's answer will be stored, so its retries have something to wait for. */
  isRecorded?: boolean;
  /** Keeps an edge runtime's request alive for work that outlasts its answer. */
  readonly keepAlive: ((work: Promise<unknown>) => void) | undefined;
}

/** Both resolve to whether the store did it at the first try, and go on trying if not. */
export interface Holding {
  /** As if the request had never come. */
  undo(): Promise<boolean>;
  release(reuse: boolean): Promise<boolean>;
}

// A global symbol, since two mounts may come from different copies of this package.
const VISIT = Symbol.for('ztrv.visit');

export function newVisit(keepAlive?: Visit['keepAlive']): Visit {
  return { owner: newOwner(), generation: 0, holdings: [], state: 'open', keepAlive };
}

export function visitOf(request: object, keepAlive?: Visit['keepAlive']): Visit {
  const carrier = request as { [VISIT]?: Visit };
  carrier[VISIT] ??= newVisit(keepAlive);
  return carrier[VISIT];
}

/** The handler will not run, so whatever the mounts before took is given back. */
export async function undoVisit(visit: Visit): Promise<void> {
  if (visit.state !== 'open' || visit.isHandled) return;
  visit.state = 'undone';
  await Promise.all(visit.holdings.map((holding) => holding.undo()));
}

export async function releaseVisit(visit: Visit, reuse: boolean): Promise<boolean> {
  if (visit.state === 'open') visit.state = 'released';
  const results = await Promise.all(visit.holdings.map((holding) => holding.release(reuse)));
  return results.every(Boolean);
}
