import { type Answer, headerIn } from '../../model/answer.js';
import { decodeUtf8, encodeUtf8 } from '../../support/bytes.js';
import { isObject, type JsonObject } from '../../support/values.js';

// A JSON-RPC server answers with one message, or with a stream of events that has the response among them.

/** The `data` lines of one event. */
const EVENT_DATA = /^data:.*(?:\r?\ndata:.*)*/gm;
const dataOf = (lines: string) => lines.replace(/^data:/gm, '');

const isEventStream = ({ headers }: Answer) => /^text\/event-stream/i.test(headerIn(headers, 'content-type') ?? '');

/** MCP's server ends the stream when its client goes, while the tool runs on. A retry would wait on that for ever. */
export function isCutShort(answer: Answer): boolean {
  return isEventStream(answer) && responsesIn(answer).length === 0;
}

/** Servers catch what a tool or an agent throws, and answer 200: with an error, MCP's `isError`, or A2A's failed task. */
export function reportsFailure(answer: Answer): boolean {
  return responsesIn(answer).some(({ error, result }) => {
    if (!isObject(result)) return error !== undefined;
    const task = [result.task, result.statusUpdate, result].find(isObject);
    const state = isObject(task?.status) ? task.status.state : undefined;
    return result.isError === true || state === 'failed' || state === 'TASK_STATE_FAILED';
  });
}

function responsesIn(answer: Answer): JsonObject[] {
  const text = new TextDecoder().decode(answer.body);
  const messages = isEventStream(answer) ? (text.match(EVENT_DATA) ?? []).map(dataOf) : [text];
  return messages.map(responseIn).filter(isObject);
}

/** The same answer, to a call with another id. */
export function underId(answer: Answer, id: unknown): Answer {
  const renamed = (text: string) => {
    const response = responseIn(text);
    return response && response.id !== id ? JSON.stringify({ ...response, id }) : undefined;
  };
  const renamedEvent = (lines: string) => {
    const data = renamed(dataOf(lines));
    return data === undefined ? lines : `data: ${data}`;
  };

  try {
    const text = decodeUtf8(answer.body);
    const body = isEventStream(answer) ? text.replace(EVENT_DATA, renamedEvent) : (renamed(text) ?? text);
    if (body === text) return answer;
    return { ...answer, headers: answer.headers.filter(([name]) => name !== 'etag'), body: encodeUtf8(body) };
  } catch {
    // Not text, so not JSON-RPC.
    return answer;
  }
}

function responseIn(text: string): JsonObject | undefined {
  try {
    const message = JSON.parse(text);
    return 'id' in message && ('result' in message || 'error' in message) ? message : undefined;
  } catch {
    return undefined;
  }
}
