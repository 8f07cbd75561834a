import type { Accepted, Options, Verifier } from '@ztrv/core';
import {
  createEngine,
  guard,
  incomingOfNode,
  recordNodeResponse,
  sendAnswer,
  verifierOf,
  visitOf,
} from '@ztrv/core/internal/node';
import { storeAt } from '@ztrv/redis/internal';
import type { NextFunction, Request, Response } from 'express';

declare global {
  namespace Express {
    interface Request {
      /** The verified mandate. It is absent where `ztrv()` did not guard the request. */
      ztrv?: Accepted;
    }
  }
}

export type ZtrvOptions = Options<Request>;

export interface ZtrvMiddleware {
  /** Generic, so that a route keeps the types of its own parameters, bodies, query and locals. */
  <Params, Sent, Body, Query, Locals extends object>(
    request: Request<Params, Sent, Body, Query, Locals>,
    response: Response<Sent, Locals>,
    next: NextFunction,
  ): void;
  /** The same verifier, for `release(id)` and the like. */
  verifier: Verifier;
  close(): Promise<void>;
}

/** Lets a request through only with a mandate that is valid here and has not been used. */
export function ztrv(options: ZtrvOptions = {}): ZtrvMiddleware {
  const engine = createEngine(options, { openRedis: storeAt });

  async function admits(request: Request<unknown>, response: Response): Promise<boolean> {
    const incoming = incomingOfNode(request, request.originalUrl ?? request.url, request, request);
    incoming.answerSoFar = () => response.headersSent;
    const verdict = await guard(engine, incoming, visitOf(request));
    if (verdict.action === 'stop') {
      if (verdict.answer) sendAnswer(response, verdict.answer);
      return false;
    }
    if (verdict.result) request.ztrv = verdict.result;
    if (verdict.recorder) recordNodeResponse(response, verdict.recorder);
    return true;
  }

  function middleware(request: Request<unknown>, response: Response, next: NextFunction): void {
    admits(request, response).then((isAdmitted) => isAdmitted && next(), next);
  }

  return Object.assign(middleware, { verifier: verifierOf(engine), close: engine.close }) as ZtrvMiddleware;
}
