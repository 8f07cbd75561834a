import type { Settings } from './config/settings.js';
import type { Context, VerifiedContext } from './context.js';
import type { Decision } from './decision.js';
import type { Mandate, MandateKind } from './mandate.js';
import type { RefusalCode } from './refusal.js';
import type { Submission } from './submission.js';

export const STAGES = ['find', 'parse', 'signature', 'freshness', 'context', 'constraints', 'consume'] as const;
export type Stage = (typeof STAGES)[number];

/** Seconds. A stage takes microseconds, unless it waits for a store or for keys. */
export const DURATION_BUCKETS = [0.0001, 0.00025, 0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5];

/** One decision, as `onDecision` hears of it. It holds no text from the request. */
export interface DecisionEvent {
  ok: boolean;
  code?: RefusalCode;
  message?: string;
  /** The attempt that was accepted, or that a retry was told of. */
  id?: string;
  /** Known once the signature has been checked. */
  kind?: MandateKind;
  merchantId: string;
  agentAuthenticated: boolean;
  /** A retry got the first answer again. */
  replayed: boolean;
  /** A refusal is not enforced. */
  reportOnly: boolean;
  /** The last stage that ran. */
  stage: Stage;
  /** Milliseconds in each stage that ran, in order. */
  timings: { [Name in Stage]?: number };
  durationMs: number;
}

/** A decision in one word, of which there are few enough to label a metric. */
export function outcomeOf({ code, replayed }: DecisionEvent): 'accepted' | 'answered_again' | RefusalCode {
  return replayed ? 'answered_again' : (code ?? 'accepted');
}

/** How far a request has come, and what has been learnt of it. */
export class Trace {
  stage: Stage = 'find';
  /** Set once every signature holds, the request's own too. */
  verified?: { submission: Submission; mandates: readonly Mandate[]; defaults: VerifiedContext };
  context?: VerifiedContext | undefined;
  /** The application's own part of it. */
  given?: Context | undefined;

  readonly #settings: Settings;
  readonly #timings: DecisionEvent['timings'] = {};
  readonly #startedAt: number;
  #enteredAt: number;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#startedAt = this.#enteredAt = settings.onDecision ? performance.now() : 0;
  }

  enter(stage: Stage): void {
    if (this.#settings.onDecision) {
      const now = performance.now();
      this.#timings[this.stage] = now - this.#enteredAt;
      this.#enteredAt = now;
    }
    this.stage = stage;
  }

  finish(decision: Decision): void {
    const { onDecision, merchantId, reportOnly, report } = this.#settings;
    if (!onDecision) return;
    this.enter(this.stage);

    const id = decision.ok ? decision.id : decision.attempt?.id;
    const kind = this.verified?.mandates[0]?.kind;
    const context = this.context ?? this.verified?.defaults;
    const event: DecisionEvent = {
      ok: decision.ok,
      ...(!decision.ok && { code: decision.code, message: decision.message }),
      ...(id && { id }),
      ...(kind && { kind }),
      merchantId: context?.merchantId ?? merchantId,
      agentAuthenticated: context?.agentAuthenticated === true,
      replayed: !decision.ok && decision.answer !== undefined,
      reportOnly,
      stage: this.stage,
      timings: this.#timings,
      durationMs: this.#enteredAt - this.#startedAt,
    };
    (async () => onDecision(event))().catch((cause) => report(new Error('"onDecision" failed.', { cause })));
  }
}
