import { SERVER_WITNESS } from '../layout.js';
import { type Watch, type Watched, warnOfEviction } from './watch.js';

/** For an edge runtime, where nothing runs between requests. Each transaction reads the witness in any case. */
export function watchOnDemand(watched: Watched): Watch {
  let hasLooked = false;
  return {
    start() {
      if (hasLooked) return undefined;
      hasLooked = true;
      return warnOfEviction([SERVER_WITNESS], watched);
    },
    eachWitness: (visit) => visit(SERVER_WITNESS, { until: performance.now() + watched.deadlineMs }),
  };
}
