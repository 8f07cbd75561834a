/** Bounds the time for which one script holds the server, and what fails with it. */
const MAX_BATCH = 128;

/** Collects the jobs of one turn of the event loop, and hands them on together. */
export function gather<Job>(send: (jobs: Job[]) => void): (job: Job) => void {
  let queue: Job[] = [];
  function flush(): void {
    const jobs = queue;
    queue = [];
    for (let start = 0; start < jobs.length; start += MAX_BATCH) send(jobs.slice(start, start + MAX_BATCH));
  }
  return (job) => {
    if (queue.push(job) === 1) setImmediate(flush);
  };
}
