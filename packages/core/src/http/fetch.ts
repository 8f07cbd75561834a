import type { Answer, HeaderList } from '../answer.js';
import { encodeUtf8, readStream } from '../encoding/bytes.js';
import type { Recorder } from '../ledger/answers.js';
import type { Visit } from '../ledger/visit.js';
import { malformed } from '../refusal.js';
import type { Incoming, ReceivedBody } from './incoming.js';
import { Recording } from './recording.js';

// Requests and responses of the Fetch standard.

const BODILESS_STATUSES = [204, 205, 304];

export function incomingOf(request: Request): Incoming {
  const { url, method, headers } = request;
  const [, scheme = '', authority = '', target = ''] = /^([^:]+):\/\/([^/]*)([^#]*)/.exec(url) ?? [];
  return {
    native: request,
    method,
    target,
    header: (name) => headers.get(name) ?? undefined,
    origin: () => ({ scheme, authority }),
    readBody: (limit) => peekBody(request, limit),
  };
}

async function peekBody(request: Request, limit: number): Promise<ReceivedBody | undefined> {
  if (request.bodyUsed) return { parsed: undefined };
  try {
    const sent = await readStream(request.clone().body, limit);
    return sent && { sent };
  } catch {
    throw malformed("The request's body was cut short.");
  }
}

export function bodyOf({ status, body }: Answer): Answer['body'] | null {
  return BODILESS_STATUSES.includes(status) ? null : body;
}

export function responseOf(answer: Answer): Response {
  return new Response(bodyOf(answer), { status: answer.status, headers: answer.headers });
}

export async function answerOf(response: Response): Promise<Answer> {
  if (typeof response?.arrayBuffer !== 'function') throw new TypeError('ztrv: an answer must be a Response.');
  const body = new Uint8Array(await response.arrayBuffer());
  return { status: response.status, headers: [...response.headers], body };
}

/** Returns the same response, which stores itself before its last byte can be read. */
export async function recordResponse(
  response: Response,
  recorder: Recorder,
  outerHeaders: HeaderList = [],
  keepAlive?: Visit['keepAlive'],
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
      await recorder.lose();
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
      keepAlive?.(finished);
    },
  };
  // Reads ahead by as much as can be stored, so a client that reads nothing does not hold the answer back.
  const readAhead = { highWaterMark: recorder.maxBytes + 1, size: (chunk: Uint8Array) => chunk.length };
  return new Response(new ReadableStream(source, readAhead), response);
}
