import type { IncomingMessage } from 'node:http';

/**
 * Call it before waiting for a verdict, and start the next middleware through the function that it returns.
 *
 * serverless-express marks a request as not `readable` as soon as the application first waits. A body parser behind the
 * guard would then skip the body, or fail on it, with the mandate spent. This gives it the moment that it has without a guard.
 *
 * @example
 * ```ts
 * const resume = resumerOf(request);
 * const verdict = await guard.check(fromNodeRequest(request));
 * if (verdict.action === 'run') resume(next);
 * ```
 */
export function resumerOf(request: IncomingMessage): <Result>(next: () => Result) => Result {
  const wasReadable = request.readable;
  return (next) => {
    if (!wasReadable || request.readable || request.readableEnded || request.destroyed) return next();
    request.readable = true;
    try {
      return next();
    } finally {
      // Or Express's last handler would wait for the end of the body on a socket that is not there.
      request.readable = false;
    }
  };
}
