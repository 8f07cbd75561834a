import { Buffer } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import { decodeUtf8 } from '../../encoding/bytes.js';
import { isObject } from '../../encoding/json.js';
import { malformed } from '../../formats/claims.js';
import type { Bytes } from '../../platform/platform.js';
import type { Incoming, ReceivedBody } from '../incoming.js';

/** Where a framework's body parsers leave their work: Express's `req`, or Koa's `ctx.request`. */
export interface BodyHolder {
  body?: unknown;
  rawBody?: unknown;
}

// A later mount needs the bytes too, and a parser in between may have taken them.
const SENT = Symbol.for('ztrv.sent');

export function incomingOfNode(
  request: IncomingMessage,
  target: string,
  native: unknown,
  holder: BodyHolder,
): Incoming {
  const header = (name: string) => {
    const value = Object.hasOwn(request.headers, name) ? request.headers[name] : undefined;
    return Array.isArray(value) ? value.join(', ') : value;
  };
  return {
    native,
    method: request.method ?? '',
    target,
    header,
    origin: () => ({
      scheme: 'encrypted' in request.socket && request.socket.encrypted ? 'https' : 'http',
      authority: header(':authority') ?? header('host') ?? '',
    }),
    readBody: (limit) => receive(request, holder, limit),
    provideJson(json, bytes) {
      // Express 4's parsers leave an empty object when the body is not theirs.
      if (holder.body !== undefined && !(isObject(holder.body) && Object.keys(holder.body).length === 0)) return;
      holder.body = json;
      // Koa's parsers stand back once there is a body, and they promise its text too.
      if (holder !== request) holder.rawBody ??= decodeUtf8(bytes);
    },
  };
}

async function receive(
  request: IncomingMessage & { [SENT]?: Bytes },
  holder: BodyHolder,
  limit: number,
): Promise<ReceivedBody | undefined> {
  const { 'content-length': length, 'transfer-encoding': framing } = request.headers;
  const isEmpty = framing === undefined && (length === '0' || (length === undefined && request.httpVersionMajor === 1));
  if (isEmpty) return { sent: new Uint8Array() };

  if (!request[SENT]) {
    if (request.readableDidRead || request.readableEnded) return { parsed: holder.body, raw: holder.rawBody };
    request[SENT] = await peek(request, limit);
  }
  return request[SENT] && { sent: request[SENT] };
}

/** Reads the body and puts it back before the stream can end, so that a parser or handler still finds it unread. */
function peek(request: IncomingMessage, limit: number): Promise<Bytes | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  // No public property says that the last byte has arrived, on both HTTP/1 and HTTP/2, before `end` is emitted.
  const state = (request as { _readableState?: { ended: boolean; dataEmitted: boolean } })._readableState;
  const hasArrived = () => state?.ended ?? request.complete;

  return new Promise((resolve, reject) => {
    const stop = () => request.off('readable', pull).off('close', fail).off('error', fail);
    function fail(): void {
      stop();
      reject(malformed("The request's body was cut short."));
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
      const bytes = Buffer.concat(chunks);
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
