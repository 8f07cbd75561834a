import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

// Below the five seconds after which a server closes an idle connection. Inside Jest, fetch is several times slower.
const agent = new Agent({ keepAlive: true, timeout: 2_000 });

/** Resolves to the answer. Its `decision` is "accepted", "stored" or the code of the refusal. */
export async function sendOnce({ url }, { path, method = 'POST', headers, json, body = JSON.stringify(json) }) {
  const all = { ...(body && { 'content-type': 'application/json' }), ...headers };
  const response = await new Promise((resolve, reject) => {
    request(url + path, { method, headers: all, agent }, resolve)
      .on('error', reject)
      .end(body);
  });
  const answer = JSON.parse(await text(response));
  const success = response.headers['idempotent-replayed'] ? 'stored' : 'accepted';
  const status = response.statusCode;
  return { status, headers: response.headers, body: answer, decision: status < 300 ? success : answer.code };
}

/** A busy machine can miss the store's deadline. That 503 decides nothing, so the request is sent again. */
export async function send(server, call) {
  for (let tries = 1; ; tries++) {
    const reply = await sendOnce(server, call);
    if (reply.status !== 503 || tries === 10) return reply;
    await sleep(500);
  }
}

export const get = (server, path) => send(server, { path, method: 'GET' });

/** Sends all the calls at once, to the servers in turn. */
export function spread(servers, calls) {
  return Promise.all(calls.map((call, turn) => send(servers[turn % servers.length], call)));
}

/** How often each decision was made. */
export function tally(replies) {
  const counts = {};
  for (const { decision } of replies) counts[decision] = (counts[decision] ?? 0) + 1;
  return counts;
}
