import { isIP } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import type { Cluster, NatMap, Redis } from 'ioredis';

// Hosted servers route by the name in the TLS handshake, which Node sends only when asked. The certificate is checked
// against the same name, so each node gets its own. A `servername` that the user gave holds for all.

export function namedFor(host: string | undefined, tls?: ConnectionOptions): ConnectionOptions {
  return { ...(host && !isIP(host) && { servername: host }), ...tls };
}

/** A node's connection is made only when it is first used. */
export function nameClusterNodes(cluster: Cluster): Cluster {
  return cluster.on('+node', ({ options }: Redis) => {
    if (options.tls) options.tls = namedFor(options.host, options.tls as ConnectionOptions);
  });
}

/** A `natMap` that names the master, after the user's own has had its say. */
export function namingMaster(given: NatMap | undefined): NatMap {
  return (address) => {
    const colon = address.lastIndexOf(':');
    const mapped = typeof given === 'function' ? given(address) : given?.[address];
    const node = mapped ?? { host: address.slice(0, colon), port: Number(address.slice(colon + 1)) };
    return { ...node, ...(namedFor(node.host) as object) };
  };
}

type ConnectToSentinel = (sentinel: { host?: string }, options?: object) => unknown;

/** ioredis has one `sentinelTLS` for all sentinels, and no hook. Should it rename this method, they get no name. */
export function nameSentinels(client: Redis): Redis {
  const { connector } = client as unknown as { connector?: { connectToSentinel?: ConnectToSentinel } };
  const { sentinelTLS } = client.options;
  const connect = connector?.connectToSentinel?.bind(connector);
  if (connector && connect && sentinelTLS) {
    connector.connectToSentinel = (sentinel, options) =>
      connect(sentinel, { tls: namedFor(sentinel.host, sentinelTLS), ...options });
  }
  return client;
}
