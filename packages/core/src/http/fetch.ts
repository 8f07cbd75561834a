import type { Recorder } from '../ledger/stored-answers.js';
import type { Answer, HeaderList } from '../model/answer.js';
import { malformed } from '../model/refusal.js';
import { encodeUtf8, readStream } from '../support/bytes.js';
import type { Incoming, ReceivedBody } from './incoming.js';
import { peekBehind } from './node/peek.js';
import { Recording } from './recording.js';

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
  };
}

async function peekBody(request: Request, nodeRequest: unknown, limit: number): Promise<ReceivedBody | undefined> {
  if (request.bodyUsed) return { parsed: undefined };
  try {
    const sent = await (peekBehind(request, nodeRequest, limit) ?? readStream(request.clone().body, limit));
    return sent && { sent };
  } catch {
    throw malformed("The request's body was cut short.");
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

/**
 * Returns the same response, which stores itself before its last byte can be read. `outerHeaders` are those that
 * middleware had set before the guard ran. It sets them for a retry too, so they are not stored.
 */
export async function recordFetchResponse(
  response: Response,
  recorder: Recorder,
  outerHeaders: HeaderList = [],
): Promise<Response> {
  const recording = new Recording(recorder, response.status, [...response.headers], outerHeaders);
  if (!response.body) {
    await recording.save();
    return response;
  }

  const reader: ReadableStreamDefaultReader<Uint8Array | string> = response.body.getReader();
  let isAbandoned = false;
  async function relay(controller?: ReadableStreamDefaultController<Uint8Array>): Promise<boolean> {
    const { done, value = '' } = await reader.read().catch(async (error) => {
      await recorder.abandon();
      throw error;
    });
    const chunk = typeof value === 'string' ? encodeUtf8(value) : value;
    recording.add(chunk);
    if (done || recording.looksComplete) await recording.save();
    if (isAbandoned) return done;
    if (done) controller?.close();
    else controller?.enqueue(chunk);
    return done;
  }

  /** The client has gone, which is when its answer is needed most. */
  async function finishAlone(): Promise<void> {
    isAbandoned = true;
    while (!recording.isOversize && !(await relay()));
    await recording.save();
    await reader.cancel();
  }

  const source = {
    pull: async (controller: ReadableStreamDefaultController<Uint8Array>) => void (await relay(controller)),
    cancel() {
      const finished = finishAlone().catch(() => {});
      recorder.waitUntil?.(finished);
    },
  };
  // Reads ahead by as much as can be stored, so a client that reads nothing does not hold the answer back.
  const readAhead = { highWaterMark: recorder.maxBytes + 1, size: (chunk: Uint8Array) => chunk.length };
  return new Response(new ReadableStream(source, readAhead), response);
}
