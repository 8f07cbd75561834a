import { SERVER_WITNESS } from '../layout.js';
import { Survey } from './survey.js';
import type { Watch, Watched } from './watch.js';

const SURVEY_EVERY_MS = 60_000;

/** For an edge runtime, where nothing runs between requests. Each transaction reads the witness in any case. */
export function watchOnDemand(watched: Watched): Watch {
  const survey = new Survey(watched);
  let surveyedAt = Number.NEGATIVE_INFINITY;
  return {
    start() {
      if (performance.now() - surveyedAt < SURVEY_EVERY_MS) return undefined;
      surveyedAt = performance.now();
      return survey.run([SERVER_WITNESS]);
    },
    eachWitness: (visit) => visit(SERVER_WITNESS, { until: performance.now() + watched.deadlineMs }),
  };
}
