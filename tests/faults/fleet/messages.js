// `fetch`, `AbortSignal.timeout` and `stream/consumers` would take more of the run's CPU than the guards do.
import { request } from 'node:http';

/** Rejects if the message is cut short. */
export function bodyOf(message) {
  return new Promise((resolve, reject) => {
    const chunks = [];
    message.on('data', (chunk) => chunks.push(chunk));
    message.on('error', reject).on('end', () => resolve(Buffer.concat(chunks)));
  });
}

/** Resolves to the whole answer of a server on loopback. The options are those of `http.request`. */
export async function post(options, body) {
  const response = await new Promise((resolve, reject) => {
    const sending = request({ host: '127.0.0.1', method: 'POST', ...options }, resolve).on('error', reject);
    if (options.timeout) sending.on('timeout', () => sending.destroy(new Error('No answer came in time.')));
    sending.end(body);
  });
  return { status: response.statusCode, headers: response.headers, body: await bodyOf(response) };
}
