import type { Accepted, Options, Verifier } from '@ztrv/core';
import {
  type Answer,
  type BodyHolder,
  createEngine,
  guard,
  headersByName,
  incomingOfNode,
  recordNodeResponse,
  sendAnswer,
  verifierOf,
  visitOf,
} from '@ztrv/core/internal/node';
import { storeAt } from '@ztrv/redis/internal';
import type { Context, Middleware } from 'koa';

declare module 'koa' {
  interface DefaultState {
    /** The verified mandate. It is absent where `ztrv()` did not guard the request. */
    ztrv?: Accepted;
  }
}

export type ZtrvOptions = Options<Context>;

export interface ZtrvMiddleware extends Middleware {
  /** The same verifier, for `release(id)` and the like. */
  verifier: Verifier;
  close(): Promise<void>;
}

/** Lets a request through only with a mandate that is valid here and has not been used. */
export function ztrv(options: ZtrvOptions = {}): ZtrvMiddleware {
  const engine = createEngine(options, { openRedis: storeAt });

  const middleware: Middleware = async (ctx, next) => {
    const incoming = incomingOfNode(ctx.req, ctx.originalUrl, ctx, ctx.request as BodyHolder);
    incoming.answerSoFar = () => ctx.res.headersSent || (ctx.body ?? ctx.status);
    const verdict = await guard(engine, incoming, visitOf(ctx.req));
    if (verdict.action === 'stop') return verdict.answer && (verdict.isReplay ? replay : refuse)(ctx, verdict.answer);

    if (verdict.result) ctx.state.ztrv = verdict.result;
    if (!verdict.recorder) return next();
    // Koa destroys a stream whose client has gone. What it writes in its place is not the handler's answer.
    recordNodeResponse(ctx.res, verdict.recorder, () => isGone(ctx) && isStreamed(ctx.body));
    try {
      await next();
    } finally {
      answerEvenIfGone(ctx);
    }
  };

  return Object.assign(middleware, { verifier: verifierOf(engine), close: engine.close });
}

function refuse(ctx: Context, { status, headers, body }: Answer): void {
  ctx.req.resume();
  ctx.status = status;
  for (const [name, value] of headersByName(headers)) ctx.set(name, value);
  ctx.body = Buffer.from(body);
}

/** Outer middleware has shaped a stored answer once already, so it goes out as it is. */
function replay(ctx: Context, answer: Answer): void {
  ctx.respond = false;
  sendAnswer(ctx.res, answer);
}

/** Koa writes nothing to a client that has gone, and that client is the one that will ask for the stored answer. */
function answerEvenIfGone(ctx: Context): void {
  Object.defineProperty(ctx.response, 'writable', { get: () => !ctx.res.writableEnded, configurable: true });
  // koa-compress would turn the body into a stream.
  if (isGone(ctx)) ctx.compress = false;
}

const isGone = ({ req }: Context) => !req.socket.writable;

function isStreamed(body: unknown): boolean {
  const isWebBody = [ReadableStream, Blob, Response].some((kind) => body instanceof kind);
  return isWebBody || typeof (body as { pipe?: unknown } | undefined)?.pipe === 'function';
}
