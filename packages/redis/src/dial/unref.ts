import { Cluster, type Redis } from 'ioredis';

type Handle = { unref(): unknown } | null | undefined;

/**
 * ioredis has no `unref`. Its `stream` is public, but nothing public leads to the timer of a reconnection, or to its
 * connections to the sentinels. Should it rename one, the process merely stays up until `close()`.
 */
interface Handles {
  stream?: Handle;
  reconnectTimeout?: Handle;
  connector?: { failoverDetector?: { sentinels?: { client: Redis }[] } };
}

/** A call in flight has a timer, which holds the process. An idle connection need not, nor the wait for a new one. */
export function letProcessEnd(client: Redis | Cluster): void {
  const handles = client as unknown as Handles;
  const unref = () => {
    handles.stream?.unref();
    handles.reconnectTimeout?.unref();
  };
  unref();
  client.on('connect', unref);
  client.on('reconnecting', unref);
  if (client instanceof Cluster) client.on('+node', letProcessEnd);
  client.on('failoverSubscribed', () => {
    for (const sentinel of handles.connector?.failoverDetector?.sentinels ?? []) letProcessEnd(sentinel.client);
  });
}
