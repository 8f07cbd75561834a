import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterEach } from '@jest/globals';

const servers = [];
afterEach(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
});

/** Serves a Node request listener on loopback until the test ends, and returns its origin. */
export async function serve(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  servers.push(server);
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

/** The status of an answer, or its refusal code. */
export async function outcomeOf(answer) {
  const response = await answer;
  const { code } = await response.json();
  return code ?? response.status;
}
