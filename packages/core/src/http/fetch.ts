import type { Answer } from '../model/answer.js';
import { readStream } from '../support/bytes.js';
import { cutShort, type Incoming, type ReceivedBody } from './incoming.js';
import { isBodyLostBehind, readBehind } from './node/behind-fetch.js';

// Requests and responses of the Fetch standard.

/**
 * Presents a Fetch request. Override what your framework knows better. Where the request is a thin view of one of
 * Node's, give that as `nodeRequest`: reading the view's body would build web streams, which cost more than a decision.
 */
export function fromFetchRequest(request: Request, nodeRequest?: unknown): Incoming {
  const { url, method, headers } = request;
  const [, scheme = '', authority = '', target = ''] = /^([^:]+):\/\/([^/]*)([^#]*)/.exec(url) ?? [];
  return {
    native: request,
    identity: request,
    method,
    target,
    header: (name) => headers.get(name) ?? undefined,
    origin: () => ({ scheme, authority }),
    readBody: (limit) => peekBody(request, nodeRequest, limit),
    isBodyLost: () => isBodyLostBehind(request, nodeRequest),
  };
}

async function peekBody(request: Request, nodeRequest: unknown, limit: number): Promise<ReceivedBody | undefined> {
  if (request.bodyUsed) return { parsed: undefined };
  try {
    const behind = readBehind(request, nodeRequest, limit);
    if (behind) return await behind;
    const sent = await readStream(request.clone().body, limit);
    return sent && { sent };
  } catch {
    throw cutShort();
  }
}

/** A refusal, or a stored answer, as a Fetch response. */
export function toFetchResponse({ status, headers, body }: Answer): Response {
  return new Response(body.length > 0 ? body : null, { status, headers });
}

export async function answerOf(response: Response): Promise<Answer> {
  if (typeof response?.arrayBuffer !== 'function') throw new TypeError('ztrv: an answer must be a Response.');
  const body = new Uint8Array(await response.arrayBuffer());
  return { status: response.status, headers: [...response.headers], body };
}
