import type { Answer, HeaderList } from '../answer.js';
import type { CustomRefusal } from '../config/options.js';
import type { Settings } from '../config/settings.js';
import { encodeUtf8 } from '../encoding/bytes.js';
import type { Refusal } from '../refusal.js';
import type { HttpCall } from './http-call.js';
import { retryAfter } from './transports/transport.js';

/** What is sent in the handler's place: the first answer to a retry, or else the refusal. */
export async function answerTo(refusal: Refusal, call: HttpCall, native: unknown, settings: Settings): Promise<Answer> {
  if (refusal.answer) {
    const answer = call.transport.replay?.(refusal.answer, call.json) ?? refusal.answer;
    return { ...answer, headers: [...answer.headers, ['idempotent-replayed', 'true']] };
  }

  const standard = standardAnswer(refusal, call);
  try {
    const custom = await settings.refusal?.(refusal, native);
    return custom ? reshaped(standard, custom) : standard;
  } catch (cause) {
    settings.report(new Error('The "refusal" option failed, so the standard refusal was sent.', { cause }));
    return standard;
  }
}

function standardAnswer(refusal: Refusal, { transport, json }: HttpCall): Answer {
  const { contentType, body } = transport.refuse(refusal, json);
  const headers: HeaderList = [
    ['content-type', contentType],
    ['cache-control', 'no-store'],
  ];
  const wait = retryAfter(refusal);
  if (wait !== undefined) headers.push(['retry-after', String(wait)]);
  if (refusal.status === 401) headers.push(['www-authenticate', `ZTRV error="${refusal.code}"`]);
  return { status: refusal.status, headers, body: encodeUtf8(JSON.stringify(body)) };
}

function reshaped(standard: Answer, { status = standard.status, headers: given = {}, body }: CustomRefusal): Answer {
  if (!Number.isInteger(status) || status < 200 || status > 599)
    throw new RangeError('"status" must be from 200 to 599.');
  const headers = new Headers(standard.headers);
  const isText = typeof body === 'string';
  if (body !== undefined) headers.set('content-type', isText ? 'text/plain; charset=utf-8' : 'application/json');
  for (const [name, value] of Object.entries(given)) headers.set(name, value);
  const bytes = body === undefined ? standard.body : encodeUtf8(isText ? body : JSON.stringify(body));
  return { status, headers: [...headers], body: bytes };
}
