import type { Recorder } from '../ledger/recorder.js';
import { type Answer, type HeaderList, OUTCOME_HEADER } from '../model/answer.js';
import { encodeUtf8, readStream } from '../support/bytes.js';
import { isJsonType } from './body.js';
import { cutShort, type Incoming, type ReceivedBody } from './incoming.js';
import { isBodyLostBehind, readBehind } from './node/behind-fetch.js';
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

/**
 * Returns the response to send, which stores itself before its last byte can be read. `outerHeaders` are those that
 * middleware had set before the guard ran. It sets them for a retry too, so they are not stored.
 */
export async function recordFetchResponse(
  response: Response,
  recorder: Recorder,
  outerHeaders: HeaderList = [],
): Promise<Response> {
  const { status } = response;
  const outcome = recorder.outcomeOf(status);
  const isFollowed = recorder.needs === 'body' || (recorder.needs === 'end' && !looksWhole(response));
  if (!isFollowed) await recorder.save({ status });
  const recorded = isFollowed ? await recordBody(response, recorder, outerHeaders) : response;
  if (!outcome) return recorded;

  // A copy, since the headers of a response that was fetched cannot be changed.
  const announced = new Response(recorded.body, recorded);
  announced.headers.set(OUTCOME_HEADER, outcome);
  return announced;
}

/** A response does not say whether its handler is still writing it, and following a body to its end is not free. */
function looksWhole({ headers }: Response): boolean {
  const isChunked = headers.has('transfer-encoding');
  return headers.has('content-length') || (!isChunked && isJsonType(headers.get('content-type') ?? undefined));
}

async function recordBody(response: Response, recorder: Recorder, outerHeaders: HeaderList): Promise<Response> {
  const recording = new Recording(recorder, response.status, [...response.headers], outerHeaders);
  if (!response.body) {
    await recording.save();
    return response;
  }

  const reader: ReadableStreamDefaultReader<Uint8Array | string> = response.body.getReader();
  // A host may end the request as soon as its client goes, before the stream hears of that.
  recorder.waitUntil?.(recording.finished);
  let isAbandoned = false;
  async function relay(controller?: ReadableStreamDefaultController<Uint8Array>): Promise<boolean> {
    const { done, value = '' } = await reader.read().catch(async (error) => {
      await recording.abandon();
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
    cancel: () => void finishAlone().catch(() => {}),
  };
  // Reads ahead by as much as can be stored, so a client that reads nothing does not hold the answer back.
  const readAhead = { highWaterMark: recorder.maxBytes + 1, size: (chunk: Uint8Array) => chunk.length };
  return new Response(new ReadableStream(source, readAhead), response);
}
