import type { Answer } from '../answer.js';
import type { Settings } from '../config/settings.js';
import type { Accepted } from '../decision.js';
import type { Engine } from '../engine.js';
import { losingWhen, type Recorder } from '../ledger/answers.js';
import type { Visit } from '../ledger/visit.js';
import { HttpCall } from './http-call.js';
import type { Incoming } from './incoming.js';
import { answerTo } from './respond.js';

/**
 * All that an adapter has to act on. A request that is not guarded runs with no result, and one that a handler has
 * answered already stops with no answer.
 */
export type Verdict =
  | { action: 'run'; result?: Accepted; recorder?: Recorder | undefined }
  | { action: 'stop'; answer?: Answer; isReplay?: boolean };

const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS'];
const UNGUARDED: Verdict = { action: 'run' };

/** Never rejects. */
export async function guard(engine: Engine, incoming: Incoming, visit: Visit): Promise<Verdict> {
  const { settings } = engine;
  if (!isGuarded(incoming.method.toUpperCase(), settings)) return UNGUARDED;

  const call = new HttpCall(incoming, settings);
  let find = () => call.submission();
  try {
    if (settings.skip && (await settings.skip(incoming.native)) === true) return UNGUARDED;
    if (call.transport.isPaying && !(await call.isPaying())) return UNGUARDED;
  } catch (doubt) {
    find = () => Promise.reject(doubt);
  }

  const isFirst = visit.holdings.length === 0;
  // A handler that answers and then calls `next()` leads here, as it would to any later middleware.
  visit.isHandled ||= !isFirst && incoming.answerSoFar?.() !== visit.answerSoFar;

  const { decision, recorder } = await engine.decide(find, visit);
  // Whatever the decision: a report-only mount that refuses may hold records too.
  if (isFirst) visit.answerSoFar = incoming.answerSoFar?.();
  if (decision.ok) {
    const { isCutShort } = call.transport;
    visit.isRecorded ||= recorder !== undefined;
    return {
      action: 'run',
      result: decision,
      recorder: recorder && isCutShort ? losingWhen(isCutShort, recorder) : recorder,
    };
  }
  if (settings.reportOnly) return UNGUARDED;
  if (visit.isHandled) return { action: 'stop' };
  const answer = await answerTo(decision, call, incoming.native, settings);
  return { action: 'stop', answer, isReplay: decision.answer !== undefined };
}

function isGuarded(method: string, { methods }: Settings): boolean {
  if (!methods) return !SAFE_METHODS.includes(method);
  // Routers run a GET handler for HEAD too.
  return methods.includes(method) || (method === 'HEAD' && methods.includes('GET'));
}
