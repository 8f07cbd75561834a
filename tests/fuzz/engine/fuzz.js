// Jazzer.js would do the guiding, but its binary needs glibc 2.38, which Debian 12 lacks. Nor does libFuzzer change
// JSON as JSON, judge by CPU time, or compare the cost of an input with that of a larger one.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { bundle } from './bundle.js';
import { cpuSeconds } from './cpu.js';

const HEAP_MEGABYTES = 256;
const HANG_SECONDS = 30;
const LONGEST_INPUT = 2 * 1024 * 1024;

/**
 * Fuzzes the module at `entry` for `seconds` of CPU. The module exports:
 * - `seeds()`, the inputs to start from, which must all be accepted;
 * - `parse(input)`, which answers 'accepted' or 'refused', and throws if the parser misbehaves;
 * - perhaps `prepare(bytes)`, which encodes or signs an input before it is timed.
 */
export async function fuzz({ entry, sources }, { seconds, seed, replay, onFinding }) {
  const folder = mkdtempSync(join(tmpdir(), 'ztrv-fuzz-'));
  try {
    const file = join(folder, 'target.mjs');
    const words = await bundle(entry, sources, file);
    return await supervise({ file, words, seconds, seed, replay }, onFinding);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function supervise(job, onFinding) {
  const current = new SharedArrayBuffer(LONGEST_INPUT);
  // The number of the execution that is under way, and the length of its input.
  const progress = new Int32Array(new SharedArrayBuffer(8));
  const worker = new Worker(new URL('worker.js', import.meta.url), {
    workerData: { ...job, current, progress },
    // The stack is that of a main thread, where a worker's would be four times as deep.
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES, stackSizeMb: 1 },
  });
  const stop = (problem) => {
    onFinding({ problem, input: Buffer.from(current, 0, progress[1]).toString('latin1') });
    worker.terminate();
  };

  const start = cpuSeconds();
  let last = {};
  const watchdog = setInterval(() => {
    if (progress[0] !== last.execution) last = { execution: progress[0], since: cpuSeconds() };
    else if (cpuSeconds() - last.since > HANG_SECONDS) stop(`No result after ${HANG_SECONDS} s of CPU.`);
  }, 1000);

  let totals;
  worker.on('message', (message) => {
    if (message.finding) return onFinding(message.finding);
    totals = message.totals;
    worker.terminate();
  });
  worker.on('error', (error) => stop(error.stack));
  return new Promise((resolve) =>
    worker.on('exit', () => {
      clearInterval(watchdog);
      resolve({ executions: progress[0], ...totals, seconds: cpuSeconds() - start });
    }),
  );
}
