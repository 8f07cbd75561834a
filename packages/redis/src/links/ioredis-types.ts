// The parts of ioredis that are used, so that a client of any recent version fits.

type Listener = (error: Error) => void;

export interface IoredisConnection {
  status: string;
  connect(): Promise<unknown>;
  disconnect(): void;
  on(event: string, listener: Listener): unknown;
  off(event: string, listener: Listener): unknown;
}

export interface IoredisServer extends IoredisConnection {
  options: { host?: string | undefined; port?: number | undefined; keyPrefix?: string | undefined };
  /** The socket. It is another one after every reconnection. */
  stream?: unknown;
  call(command: string, args: string[]): Promise<unknown>;
}

export interface IoredisCluster extends IoredisConnection {
  options: { keyPrefix?: string | undefined };
  /** For each slot, the `host:port` of its master and then of its replicas. */
  slots: string[][];
  nodes(role: 'all'): IoredisServer[];
  refreshSlotsCache(): void;
}
