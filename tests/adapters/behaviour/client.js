import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';

/**
 * Sends exactly what it is given and decompresses nothing, unlike `fetch`. A `body` that is a list goes out chunked.
 * `onRequest` gets the request, to cut it off.
 */
export function send(origin, { method = 'POST', path = '/pay', headers = {}, json, body, onRequest }) {
  const payload = json === undefined ? body : JSON.stringify(json);
  const given = { ...(json !== undefined && { 'content-type': 'application/json' }), ...headers };
  const defined = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));

  return new Promise((resolve, reject) => {
    const outgoing = request(origin, { method, path, headers: defined, agent: false }, (response) => {
      buffer(response).then((bytes) => resolve(replyOf(response, bytes)), reject);
    });
    outgoing.on('error', reject);
    onRequest?.(outgoing);
    if (!Array.isArray(payload)) return outgoing.end(payload);
    for (const chunk of payload) outgoing.write(chunk);
    outgoing.end();
  });
}

function replyOf({ statusCode: status, headers }, bytes) {
  const text = bytes.toString();
  const isJson = /json/.test(headers['content-type']) && !headers['content-encoding'] && text !== '';
  const json = isJson ? JSON.parse(text) : undefined;
  const code = json?.code ?? json?.error?.data?.code;
  return { status, headers, bytes, text, json, outcome: code ? `${status} ${code}` : `${status}` };
}

/** The same request with other headers. One that is `undefined` is left out. */
export const withHeaders = (call, headers) => ({ ...call, headers: { ...call.headers, ...headers } });
