import { register } from 'node:module';
import { performance } from 'node:perf_hooks';
import { clearInterval, setInterval } from 'node:timers';
import { pathToFileURL } from 'node:url';
import '../../../tests/support/clean-environment.js';
import './loopback-only.js';
import { collect, jest } from './jest-globals.js';

export class Stuck extends Error {}

let copies = 0;
let failCurrentTest;
process.on('uncaughtException', (error) => failCurrentTest?.(error));
process.on('unhandledRejection', (error) => failCurrentTest?.(error));

/** A fresh copy of our own modules and tests. It loads a file when first asked, and then runs any test any number of times. */
export class Suite {
  #query = `?copy=${++copies}`;
  #files = new Map();
  #entered = new Set();

  constructor() {
    // Stryker moves into its sandbox only after it has loaded this file.
    if (copies === 1) register('./resolve.js', import.meta.url, { data: pathToFileURL('./').href });
  }

  /** Resolves to the file's tests by name. Rows of a table that share a name are numbered. */
  async testsIn(file) {
    if (!this.#files.has(file)) {
      const tests = new Map();
      const url = `${pathToFileURL(file)}${this.#query}&file=${this.#files.size}`;
      for (const test of await collect(() => import(url))) {
        let name = test.name;
        for (let count = 2; tests.has(name); count++) name = `${test.name} (${count})`;
        tests.set(name, test);
      }
      this.#files.set(file, tests);
    }
    return this.#files.get(file);
  }

  /** Resolves to what the test threw, if anything. */
  async run({ file, name }, mayIdleMs) {
    try {
      await within(mayIdleMs, async () => this.#runWithHooks((await this.testsIn(file)).get(name)));
      return undefined;
    } catch (error) {
      jest.useRealTimers();
      return error ?? new Error('The test threw nothing.');
    }
  }

  async close() {
    const hooks = [...this.#entered].reverse().flatMap(({ afterAll }) => afterAll);
    for (const hook of hooks) await within(1000, async () => hook()).catch(() => {});
  }

  async #runWithHooks({ blocks, body }) {
    for (const block of blocks.filter((each) => !this.#entered.has(each))) {
      this.#entered.add(block);
      for (const hook of block.beforeAll) await hook();
    }
    try {
      for (const hook of blocks.flatMap(({ beforeEach }) => beforeEach)) await hook();
      await body();
    } finally {
      for (const hook of blocks.toReversed().flatMap(({ afterEach }) => afterEach)) await hook();
    }
  }
}

export const idleMs = () => performance.nodeTiming.idleTime;

/** Only the time in which the process has nothing to do counts, so a busy machine does not make a test look stuck. */
function within(mayIdleMs, work) {
  const limit = idleMs() + mayIdleMs;
  let watch;
  return new Promise((resolve, reject) => {
    failCurrentTest = reject;
    watch = setInterval(() => idleMs() > limit && reject(new Stuck(`It waited for ${mayIdleMs} ms.`)), 100);
    work().then(resolve, reject);
  }).finally(() => clearInterval(watch));
}
