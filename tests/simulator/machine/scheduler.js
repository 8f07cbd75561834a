import { afterMicrotasks } from './host.js';

/** A simulated process. `skew` is how far its clock is ahead, and `beforeStep` is where a fault can strike it. */
export const newProcess = (name, skew = 0) => ({ name, skew, isAlive: true, stalledUntil: 0, beforeStep: undefined });

/** Whatever is no process of the fleet: the wire, the processor and the passing of time. It never fails. */
export const OUTSIDE = newProcess('world');

/**
 * The only source of time and of order. A step is one callback and every promise that it settles, in one process.
 * Processes reach each other only by scheduling steps, so the running code always belongs to `current`, and a
 * process is killed by dropping its steps.
 */
export class Scheduler {
  /** The true time, in milliseconds since 1970. */
  now;
  current = OUTSIDE;
  isStopped = false;
  /** The next step is last. */
  #steps = [];

  constructor(now) {
    this.now = now;
  }

  after(ms, process, action) {
    return this.#enqueue({ at: this.now + ms, process, action });
  }

  cancel(step) {
    const index = this.#steps.lastIndexOf(step);
    if (index >= 0) this.#steps.splice(index, 1);
  }

  sleep(ms) {
    return new Promise((resolve) => this.after(ms, this.current, resolve));
  }

  /** Takes the steps of the next `ms`, or stops sooner once `isDone`. An idle year costs no more than an idle second. */
  async runFor(ms, isDone = () => false) {
    const until = this.now + ms;
    while (this.#steps.at(-1)?.at <= until && !this.isStopped && !isDone()) {
      if (this.#take(this.#steps.pop())) await afterMicrotasks();
    }
    this.current = OUTSIDE;
    if (!this.isStopped && !isDone()) this.now = until;
  }

  #enqueue(step) {
    this.#steps.splice(this.#steps.findLastIndex(({ at }) => at > step.at) + 1, 0, step);
    return step;
  }

  #take(step) {
    const { process } = step;
    this.now = step.at;
    this.current = process;
    if (process.isAlive && process.stalledUntil <= this.now) process.beforeStep?.();
    if (!process.isAlive) return false;
    if (process.stalledUntil > this.now) {
      step.at = process.stalledUntil;
      this.#enqueue(step);
      return false;
    }
    step.action();
    return true;
  }
}
