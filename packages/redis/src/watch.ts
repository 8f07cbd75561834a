import { backgroundTimer, platform, type StoreUser } from '@ztrv/core/internal';
import { inTurns } from './in-turns.js';
import type { Link } from './links/link.js';
import { EVICTION_POLICY } from './scripts.js';
import type { Witnesses } from './witnesses.js';

const HEARTBEAT_MS = 500;
/** Of a Cluster's witnesses, each heartbeat reads a different one in sixteen. */
const STRIDE = 16;

export interface Watched {
  link: Link;
  witnesses: Witnesses;
  witnessKeys: readonly string[];
  user: StoreUser;
  deadlineMs: number;
}

/** Looks at Redis while no request does. A loss is dated by when it is noticed, so that must be soon. */
export class Watch {
  readonly #watched: Watched;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #beats = 0;
  #state: 'new' | 'running' | 'stopped' = 'new';
  #hasSurveyed = false;
  #needsSweep = true;

  constructor(watched: Watched) {
    this.#watched = watched;
  }

  /** Returns work to wait for only the first time. It never rejects. */
  start(): Promise<void> | undefined {
    if (this.#state !== 'new') return undefined;
    this.#state = 'running';
    return this.#beat();
  }

  stop(): void {
    this.#state = 'stopped';
    clearTimeout(this.#timer);
  }

  async #beat(): Promise<void> {
    const { witnessKeys } = this.#watched;
    const turn = this.#beats++ % STRIDE;
    const sample = witnessKeys.filter((_, index) => witnessKeys.length === 1 || index % STRIDE === turn);
    // A sweep that a shard missed is owed, but not worth sending until the sample is answered.
    const { isChanged, isWhole } = await this.#check(sample);
    this.#needsSweep ||= isChanged;
    if (witnessKeys.length > 1 && (isChanged || (isWhole && this.#needsSweep))) {
      this.#needsSweep = !(await this.#check(witnessKeys)).isWhole;
    }
    if (isWhole && !this.#hasSurveyed) await this.#survey(sample);
    // On an edge runtime, nothing runs between requests.
    if (this.#state === 'running' && !platform.isEdge) this.#timer = backgroundTimer(() => this.#beat(), HEARTBEAT_MS);
  }

  async #check(keys: readonly string[]): Promise<{ isChanged: boolean; isWhole: boolean }> {
    const { witnesses, deadlineMs } = this.#watched;
    const findings = await inTurns(keys, deadlineMs, (key, call) => {
      const before = witnesses.known(key)?.epoch;
      return witnesses.check(key, call).then(
        ({ epoch }) => (epoch === before ? 'same' : 'changed'),
        () => 'unanswered',
      );
    });
    return { isChanged: findings.includes('changed'), isWhole: !findings.includes('unanswered') };
  }

  async #survey(keys: readonly string[]): Promise<void> {
    const { link, user, deadlineMs } = this.#watched;
    this.#hasSurveyed = true;
    const until = performance.now() + deadlineMs;
    // An ACL may forbid INFO.
    const policies = await Promise.all(
      keys.map((key) => link.run(EVICTION_POLICY, [key], [], { until }).catch(() => '')),
    );
    const evicting = policies.find((policy) => policy && policy !== 'noeviction');
    if (evicting) {
      user.report(
        `Redis has maxmemory-policy ${evicting}, which can drop the record of a spent mandate. Set it to noeviction.`,
      );
    }
  }
}
