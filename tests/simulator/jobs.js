import { fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { merged, runBatch } from './batch.js';
import { loadProduct } from './product.js';

const THIS_FILE = fileURLToPath(import.meta.url);

/** Deals the seeds out to `jobs` processes. The result is that of one batch. */
export async function runInJobs({ seed, runs, jobs }) {
  const shareOf = (job) => ({ seed: seed + job, runs: Math.ceil((runs - job) / jobs), stride: jobs });
  return merged(await Promise.all(Array.from({ length: Math.min(jobs, runs) }, (_, job) => runJob(shareOf(job)))));
}

function runJob(share) {
  return new Promise((resolve, reject) => {
    fork(THIS_FILE, [JSON.stringify(share)])
      .on('message', resolve)
      .on('close', (code, signal) => reject(new Error(`A job ended with ${signal ?? code}, and gave no result.`)));
  });
}

if (process.argv[1] === THIS_FILE) {
  // A job must not run on for an hour after its command has been killed.
  process.on('disconnect', () => process.exit());
  process.send(await runBatch(await loadProduct(), JSON.parse(process.argv[2])), () => process.disconnect());
}
