import type { IncomingMessage } from 'node:http';
import type { ReceivedBody } from '../incoming.js';
import { isBodyLost, peek } from './peek.js';

// On Node, a Fetch request is often a thin view of one of Node's.

/**
 * Reads the body of the Node request that `view` stands for, and leaves it unread. Returns undefined for any other
 * `stream`, or one that has been touched and has left nothing.
 */
export function readBehind(
  view: Request,
  stream: unknown,
  limit: number,
): Promise<ReceivedBody | undefined> | undefined {
  const request = stream as (IncomingMessage & { rawBody?: unknown }) | undefined;
  if (request?.headers === undefined || !isBehind(view, request)) return undefined;
  // A host that has read the body keeps it here, decompressed, and the view serves that.
  if ('rawBody' in request) {
    return ArrayBuffer.isView(request.rawBody)
      ? Promise.resolve({ parsed: undefined, raw: request.rawBody })
      : undefined;
  }
  if (request.readableFlowing !== null || request.readableDidRead) return undefined;
  return peek(request, limit).then((sent) => sent && { sent });
}

export function isBodyLostBehind(view: Request, stream: unknown): boolean {
  const request = stream as IncomingMessage | undefined;
  if (request?.headers === undefined || 'rawBody' in request) return false;
  return isBodyLost(request) && isBehind(view, request) && !view.bodyUsed;
}

/**
 * Middleware may have put another Request in the view's place, and that one is what the handler will read. No public
 * member says which request a view stands for, so this looks for it under any symbol, and names none. A view that hides
 * it better is read through `clone()`, which is public, and costs more than a decision.
 */
function isBehind(view: Request, request: IncomingMessage): boolean {
  return Object.getOwnPropertySymbols(view).some((key) => Reflect.get(view, key) === request);
}
