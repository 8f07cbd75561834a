import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** A TCP proxy to a loopback port, with the faults of a network. A connection that has lost bytes stays broken. */
export async function startProxy(target) {
  const connections = new Set();
  const listeners = new Set();
  let loses = {};
  let trap;

  const server = createServer({ noDelay: true }, (client) => {
    const upstream = connect({ host: '127.0.0.1', port: target.port, noDelay: true });
    const connection = { client, upstream, loses: { ...loses } };
    connections.add(connection);
    client.on('data', (bytes) => {
      for (const listener of listeners) listener(String(bytes));
      if (trap?.pattern.test(bytes)) {
        const { spring } = trap;
        trap = undefined;
        spring(connection, bytes);
      }
      if (!connection.loses.requests) upstream.write(bytes);
    });
    upstream.on('data', (bytes) => connection.loses.replies || client.write(bytes));
    client.on('error', () => {}).on('close', () => connection.isHeld || upstream.end());
    upstream.on('error', () => {});
    upstream.on('close', () => {
      connections.delete(connection);
      client.destroy();
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();

  function lose(what) {
    loses = what;
    for (const connection of connections) Object.assign(connection.loses, what);
  }

  const next = (pattern, spring) =>
    new Promise((resolve) => {
      trap = { pattern, spring: (...caught) => resolve(spring(...caught)) };
    });

  function cut() {
    for (const { client, upstream } of connections) for (const socket of [client, upstream]) socket.destroy();
  }

  return {
    port,
    url: `redis://127.0.0.1:${port}`,
    cut,
    partition: () => lose({ requests: true, replies: true }),
    dropReplies: () => lose({ replies: true }),
    /** New connections work again. */
    heal: () => lose({}),

    /** Returns a function that gives all that clients have sent since. */
    record() {
      let text = '';
      listeners.add((more) => {
        text += more;
      });
      return () => text;
    },

    /** The next request that matches gets through, and the connection breaks in place of its reply. */
    breakAfter: (pattern) =>
      next(pattern, (connection) => {
        connection.loses.replies = true;
        connection.upstream.once('data', () => connection.upstream.end());
      }),

    /** Holds back the next request that matches. Resolves to a function that delivers it, however late. */
    holdBack: (pattern) =>
      next(pattern, (connection, bytes) => {
        Object.assign(connection, { isHeld: true, loses: { requests: true, replies: true } });
        return async () => {
          connection.upstream.write(bytes);
          return String(await once(connection.upstream, 'data'));
        };
      }),

    async stop() {
      cut();
      await once(server.close(), 'close');
    },
  };
}
