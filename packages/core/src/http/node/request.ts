import type { IncomingMessage } from 'node:http';
import { decodeUtf8 } from '../../encoding/bytes.js';
import { isObject } from '../../encoding/json.js';
import { peek } from '../../platform/node-peek.js';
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
