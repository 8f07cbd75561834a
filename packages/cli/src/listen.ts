import { once } from 'node:events';
import type { Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';

export const LOOPBACK = '127.0.0.1';

/** Resolves to the URL at which the server listens. */
export async function listen(server: Server, port: number, host = LOOPBACK): Promise<string> {
  await once(server.listen(port, host), 'listening').catch(({ code }) => {
    throw new Error(`Port ${port} of ${host} ${code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code})`}.`);
  });
  const bound = server.address() as AddressInfo;
  return `http://${isIPv6(bound.address) ? `[${bound.address}]` : bound.address}:${bound.port}`;
}
