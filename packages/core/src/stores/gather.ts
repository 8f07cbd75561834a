import { platform } from '#platform';

/** Collects the jobs of one turn of the event loop, and hands them on together, where the runtime allows that. */
export function gather<Job>(batchSize: number, send: (jobs: Job[]) => void): (job: Job) => void {
  const { afterTurn } = platform;
  if (!afterTurn || batchSize === 1) return (job) => send([job]);

  let queue: Job[] = [];
  function flush(): void {
    const jobs = queue;
    queue = [];
    for (let start = 0; start < jobs.length; start += batchSize) send(jobs.slice(start, start + batchSize));
  }
  return (job) => {
    if (queue.push(job) === 1) afterTurn(flush);
  };
}
