import { withConnections } from './connection.js';

/** Sends each connection's next request once its last is answered. Resolves to requests a second, if all got 200. */
export function closedLoop(ports: readonly number[], requests: readonly Buffer[], inFlight: number): Promise<number> {
  return withConnections(ports, inFlight, async (connections) => {
    let next = 0;
    const startedAt = performance.now();
    await Promise.all(
      connections.map(async (connection) => {
        while (next < requests.length) {
          const status = await connection.ask(requests[next++] as Buffer);
          if (status !== 200) throw new Error(`A valid request got the status ${status}.`);
        }
      }),
    );
    return (requests.length * 1000) / (performance.now() - startedAt);
  });
}
