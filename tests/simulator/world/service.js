import { newProcess, OUTSIDE } from '../machine/scheduler.js';
import { HOUR, LONGEST_DELAY, SECOND } from '../machine/time.js';

/** A program that can stall or die before any of its steps, and is then started again with nothing in memory. */
export class Service {
  #world;
  #name;
  #boot;
  #onRestart;
  #mostSkew;
  #lives = 0;
  #process;
  #memory;

  /** `boot` makes what the program has in memory. Each process has a clock that is up to `mostSkew` off, either way. */
  constructor(world, name, { boot = () => ({}), onRestart, mostSkew = 0 } = {}) {
    this.#world = world;
    this.#name = name;
    this.#boot = boot;
    this.#onRestart = onRestart;
    this.#mostSkew = mostSkew;
    this.#start();
  }

  /** After `ms`, hands `work` to whichever process is running then. If none is, it is lost. */
  after(ms, work) {
    const { scheduler } = this.#world;
    const step = () => {
      this.#memory ??= this.#boot();
      work(this.#memory);
    };
    scheduler.after(ms, OUTSIDE, () => scheduler.after(0, this.#process, step));
  }

  /** Runs the world until `work` is done. For use once the faults have stopped. */
  async complete(work) {
    let isDone = false;
    this.after(0, async (memory) => {
      await work(memory);
      isDone = true;
    });
    await this.#world.scheduler.runFor(HOUR, () => isDone);
    if (!isDone) this.#world.fail('finishes', `${this.#name} is stuck, although the faults have stopped.`);
  }

  restart() {
    const world = this.#world;
    if (!this.#process.isAlive) return;
    this.#process.isAlive = false;
    world.scheduler.after(world.random.spread(10, 5 * SECOND), OUTSIDE, () => {
      this.#start();
      world.note('process: restarts', this.#process.name);
      this.#onRestart?.();
    });
  }

  #start() {
    const { random } = this.#world;
    const skew = random.pick([-1, 1, 2 * random.fraction() - 1]) * this.#mostSkew;
    this.#process = newProcess(`${this.#name}.${++this.#lives}`, Math.trunc(skew));
    this.#process.beforeStep = () => this.#tempt();
    this.#memory = undefined;
  }

  #tempt() {
    const world = this.#world;
    if (world.strikes('process: stalls')) {
      this.#process.stalledUntil = world.now + world.random.spread(50, LONGEST_DELAY);
    }
    if (world.strikes('process: dies')) this.restart();
  }
}
