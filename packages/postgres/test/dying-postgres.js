import { once } from 'node:events';
import { createServer } from 'node:net';

function message(type, body) {
  const head = Buffer.alloc(5, type);
  head.writeInt32BE(4 + body.length, 1);
  return Buffer.concat([head, Buffer.from(body)]);
}

const LOGGED_IN = message('R', '\0\0\0\0');
const READY = message('Z', 'I');
const SHUT_DOWN = message('E', 'SFATAL\0C57P01\0Mterminating connection due to administrator command\0\0');

/** A PostgreSQL that is shut down just as a client has logged in, so that one packet tells of both. */
export async function startDyingPostgres() {
  const server = createServer((socket) => {
    socket.on('error', () => {}).once('data', () => socket.end(Buffer.concat([LOGGED_IN, READY, SHUT_DOWN])));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `postgres://shop@127.0.0.1:${server.address().port}/shop`, stop: () => void server.close() };
}
