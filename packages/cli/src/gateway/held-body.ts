import type { Incoming, ReceivedBody } from '@ztrv/core/adapter';
import { cutShort, type Engine, tooLarge } from '@ztrv/core/internal';
import type { BodyBudget, Share } from './body-budget.js';

/** The body of one request, for as long as the gateway has it in memory. */
export class HeldBody {
  /** Those of a guarded request, once it has passed its signatures. */
  bytes: Uint8Array | undefined;
  /** Why the gateway stopped reading it. */
  problem: 'gateway_busy' | 'request_timeout' | undefined;

  readonly #incoming: Incoming;
  readonly #budget: BodyBudget;
  readonly #timeoutMs: number;
  #reading: Promise<ReceivedBody | undefined> | undefined;
  #share: Share | undefined;

  constructor(incoming: Incoming, budget: BodyBudget, timeoutMs: number) {
    this.#incoming = incoming;
    this.#budget = budget;
    this.#timeoutMs = timeoutMs;
  }

  read(limit: number): Promise<ReceivedBody | undefined> {
    this.#reading ??= new Promise((resolve, reject) => {
      const stop = (problem: HeldBody['problem']) => {
        this.problem = problem;
        clearTimeout(timer);
        reject(cutShort());
      };
      const timer = setTimeout(() => stop('request_timeout'), this.#timeoutMs);
      this.#share = this.#budget.reserve(this.#mostBytes(limit), () => stop('gateway_busy'));
      if (!this.#share) return stop('gateway_busy');
      this.#incoming
        .readBody(limit)
        .finally(() => {
          clearTimeout(timer);
          this.#share?.arrived();
        })
        .then(resolve, reject);
    });
    return this.#reading;
  }

  /**
   * An engine that has a guarded request's whole body in hand before anything is spent. An upload that breaks off then
   * costs nothing, and the backend gets all of a request whose client has gone.
   */
  holdingIn(engine: Engine): Engine {
    const { limits } = engine.settings;
    const hold = async () => {
      const received = await this.read(limits.bodyBytes);
      if (!received) throw tooLarge(limits);
      if (!('sent' in received)) throw new Error('A hook has read the body, so it cannot be forwarded.');
      this.bytes = received.sent;
    };
    const decide: Engine['decide'] = (find, ...rest) =>
      engine.decide(
        async () => {
          const submission = await find();
          const { finishReading } = submission;
          submission.finishReading = () => hold().then(finishReading);
          return submission;
        },
        ...rest,
      );
    return { ...engine, decide };
  }

  release(): void {
    this.#share?.release();
  }

  /** A compressed body is held in both forms. */
  #mostBytes(limit: number): number {
    const { header } = this.#incoming;
    const sent = header('transfer-encoding') === undefined ? Number(header('content-length') ?? 0) : limit;
    return Math.min(sent, limit) + (sent > 0 && header('content-encoding') !== undefined ? limit : 0);
  }
}
