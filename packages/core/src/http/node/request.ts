import type { IncomingMessage } from 'node:http';
import { stateOf } from '../../engine/shared-state.js';
import { decodeUtf8 } from '../../support/bytes.js';
import { isObject } from '../../support/values.js';
import type { Incoming, ReceivedBody } from '../incoming.js';
import { isBodyLost, isEmpty, peek } from './peek.js';

interface BodyHolder {
  body?: unknown;
  rawBody?: unknown;
}

/**
 * Presents a request of Node's HTTP/1 or HTTP/2 server. Override what your framework knows better.
 * `parsedOn` is where its body parsers leave `body` and `rawBody`, if not on the request itself.
 *
 * @example
 * ```ts
 * const incoming = fromNodeRequest(ctx.req, ctx.request);
 * incoming.native = ctx;
 * incoming.target = ctx.originalUrl;
 * ```
 */
export function fromNodeRequest(request: IncomingMessage, parsedOn: object = request): Incoming {
  const holder: BodyHolder = parsedOn;
  const { headers } = request;
  const header = (name: string) => {
    const value = headers[name];
    if (typeof value === 'string') return value;
    if (value === undefined || value === null || !Object.hasOwn(headers, name)) return undefined;
    // A stand-in's Content-Length is a number.
    return Array.isArray(value) ? value.join(', ') : String(value);
  };
  return {
    native: request,
    identity: request,
    method: request.method ?? '',
    target: request.url ?? '',
    header,
    origin: () => ({
      scheme: 'encrypted' in request.socket && request.socket.encrypted ? 'https' : 'http',
      authority: header(':authority') ?? header('host') ?? '',
    }),
    readBody: (limit) => receive(request, holder, limit),
    isBodyLost: () => isBodyLost(request),
    provideJson(json, bytes) {
      // Express 4's parsers leave an empty object when the body is not theirs.
      if (holder.body !== undefined && !(isObject(holder.body) && Object.keys(holder.body).length === 0)) return;
      holder.body = json;
      // Koa's parsers stand back once there is a body, and they promise its text too.
      if (holder !== request) holder.rawBody ??= decodeUtf8(bytes);
    },
  };
}

async function receive(request: IncomingMessage, holder: BodyHolder, limit: number): Promise<ReceivedBody | undefined> {
  if (isEmpty(request)) return { sent: new Uint8Array() };

  const state = stateOf(request);
  if (!state.sentBody) {
    if (request.readableDidRead || request.readableEnded) return leftByParser(holder, request as BodyHolder);
    state.sentBody = await peek(request, limit);
  }
  return state.sentBody && { sent: state.sentBody };
}

/** A host that has read the body, as Google's Functions Framework does, leaves it on Node's request under any framework. */
function leftByParser(holder: BodyHolder, request: BodyHolder): ReceivedBody {
  return { parsed: holder.body === undefined ? request.body : holder.body, raw: holder.rawBody ?? request.rawBody };
}
