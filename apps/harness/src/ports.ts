import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

/** For a program that cannot choose its own. Another may take the port first, so be ready to ask again. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}
