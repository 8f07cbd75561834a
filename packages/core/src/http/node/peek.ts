import type { IncomingMessage } from 'node:http';
import type { Bytes } from '../../support/bytes.js';
import { cutShort } from '../incoming.js';

/** Reads the body and puts it back before the stream can end, so that a parser or handler still finds it unread. */
export function peek(request: IncomingMessage, limit: number): Promise<Bytes | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  // No public property says that the last byte has arrived, on both HTTP/1 and HTTP/2, before `end` is emitted.
  const state = (request as { _readableState?: { ended: boolean; dataEmitted: boolean } })._readableState;
  const hasArrived = () => state?.ended ?? request.complete;

  return new Promise((resolve, reject) => {
    const stop = () => request.off('readable', pull).off('close', fail).off('error', fail);
    function fail(): void {
      stop();
      reject(cutShort());
    }
    function pull(): boolean {
      // Reading an empty buffer would end the stream.
      const chunk = request.readableLength > 0 ? request.read() : null;
      if (chunk !== null) {
        chunks.push(typeof chunk === 'string' ? Buffer.from(chunk, request.readableEncoding ?? 'utf8') : chunk);
        size += (chunks.at(-1) as Buffer).length;
      }
      if (request.readableLength > 0 && chunk !== null && size <= limit) return pull();
      if (size <= limit && !hasArrived()) return false;

      stop();
      const bytes = (chunks.length === 1 ? chunks[0] : Buffer.concat(chunks)) as Buffer<ArrayBuffer>;
      if (size > 0) request.unshift(bytes);
      // Whatever wraps the stream in a Fetch Request, as MCP's server does, turns down one that has been read from.
      if (state) state.dataEmitted = false;
      resolve(size > limit ? undefined : bytes);
      return true;
    }

    if (pull()) return;
    if (request.destroyed) fail();
    else request.on('readable', pull).on('close', fail).on('error', fail);
  });
}

/**
 * Reads the body of the Node request that `view` stands for, and leaves it unread. Returns undefined for any other
 * `stream`, or one that has been touched.
 */
export function peekBehind(view: Request, stream: unknown, limit: number): Promise<Bytes | undefined> | undefined {
  const request = stream as IncomingMessage | undefined;
  if (request?.readableFlowing !== null || request.readableDidRead) return undefined;
  return isBehind(view, request) ? peek(request, limit) : undefined;
}

export function isBodyLostBehind(view: Request, stream: unknown): boolean {
  const request = stream as IncomingMessage | undefined;
  return request?.headers !== undefined && isBodyLost(request) && isBehind(view, request) && !view.bodyUsed;
}

/** Middleware may have put another Request in its place, and that one is what the handler will read. */
function isBehind(view: Request, request: IncomingMessage): boolean {
  return (
    !('rawBody' in request) && Object.getOwnPropertySymbols(view).some((key) => Reflect.get(view, key) === request)
  );
}

/** Node destroys a request when its client goes, with whatever nobody has read of it. Parsers then fail, or skip it. */
export function isBodyLost(request: IncomingMessage): boolean {
  const isGone = request.destroyed || request.socket?.readableEnded === true;
  return isGone && !request.readableEnded && !isEmpty(request);
}

export function isEmpty({ headers, httpVersionMajor }: IncomingMessage): boolean {
  const { 'content-length': length, 'transfer-encoding': framing } = headers;
  return framing === undefined && (length === '0' || (length === undefined && httpVersionMajor === 1));
}
