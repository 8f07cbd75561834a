import { readDeadlineMs, readStoreOptions } from '@ztrv/core/store';
import { dial, isEdge, linkThroughIoredis } from '#dial';
import { type Address, readAddress } from './dial/address.js';
import type { IoredisCluster, IoredisServer } from './links/ioredis-types.js';
import type { Link, LinkOptions } from './links/link.js';
import { type UpstashClient, upstashLink } from './links/upstash.js';

/** Give one of `url`, `cluster`, `sentinels` and `client`. */
export interface RedisStoreOptions {
  /** `redis://[user:password@]host[:port][/db]`, or `rediss://` for TLS. Percent-encode the password. */
  url?: string | URL | undefined;
  /**
   * URLs of some nodes of a Cluster, also where a proxy offers it at one address. The first one's credentials and TLS
   * hold for all.
   */
  cluster?: readonly string[];
  /** URLs of the sentinels. The master's credentials go in `redisOptions`. */
  sentinels?: readonly string[];
  /** The name by which the sentinels know the master. */
  name?: string;
  /**
   * ioredis options for the connections that the store opens, such as `tls`. Each node's certificate is checked against
   * the name by which the store knows it, so if nodes announce IP addresses, give `tls.servername`.
   */
  redisOptions?: object;
  /**
   * Your own ioredis `Redis` or `Cluster`, or an `@upstash/redis` client. The store never closes it.
   *
   * A connection that a partition has cut can hang for minutes. So give ioredis a `socketTimeout` a little above
   * `deadlineMs` and a short `retryStrategy`, and give Upstash a `signal` function with a time-out. With `replicas`,
   * nothing else should use the client, since `WAIT` blocks its connection.
   */
  client?: { eval(...args: never[]): unknown };
  /** After this long without Redis, a request gets 503. Default: 1000. */
  deadlineMs?: number;
  /**
   * How many replicas must have a claim, within half of the deadline, before the handler runs. Default: 0. It cannot be
   * used with an Upstash `client`.
   */
  replicas?: number;
}

const optional =
  <Value>(read: (value: unknown) => Value) =>
  (value: unknown) =>
    value === undefined ? undefined : read(value);

function checked<Value>(form: string, holds: (value: unknown) => boolean) {
  return optional((value) => {
    if (!holds(value)) throw new Error(`it must be ${form}`);
    return value as Value;
  });
}

const addresses = (port: number) =>
  optional((urls) => {
    const nodes = [urls].flat().map((url) => readAddress(url, port));
    if (nodes.length === 0) throw new Error('it must not be empty');
    return nodes;
  });

const isObject = (value: unknown) => typeof value === 'object' && value !== null && !Array.isArray(value);

const READERS = {
  url: optional(readAddress),
  cluster: addresses(6379),
  sentinels: addresses(26379),
  name: checked<string>('a non-empty string', (value) => typeof value === 'string' && value !== ''),
  redisOptions: checked<object>('an object of ioredis options', isObject),
  client: (value: unknown) => value,
  deadlineMs: readDeadlineMs,
  replicas: checked<number>('a whole number from 0', (value) => Number.isSafeInteger(value) && Number(value) >= 0),
};

export function readOptions(options: RedisStoreOptions): { link: Link; linkOptions: LinkOptions } {
  const read = readStoreOptions('redisStore', options, READERS);
  const { url, cluster, sentinels, name, redisOptions, client, deadlineMs, replicas = 0 } = read;
  try {
    if ([url, cluster, sentinels, client].filter((given) => given !== undefined).length !== 1) {
      throw new Error('give exactly one of "url", "cluster", "sentinels" and "client"');
    }
    if ((sentinels === undefined) !== (name === undefined)) throw new Error('"sentinels" and "name" go together');
    if (client !== undefined && redisOptions) throw new Error('"redisOptions" does not apply to your own "client"');

    const nodes = (cluster ?? sentinels ?? [url]) as [Address];
    const topology = name ? ({ kind: 'sentinel', name } as const) : ({ kind: cluster ? 'cluster' : 'server' } as const);
    const linkOptions = { deadlineMs, replicas };
    const link =
      client === undefined ? dial({ ...topology, nodes, redisOptions }, linkOptions) : linkThrough(client, linkOptions);
    return { link, linkOptions };
  } catch (error) {
    throw new Error(`ztrv: redisStore(): ${(error as Error).message}.`);
  }
}

function linkThrough(client: unknown, options: LinkOptions): Link {
  const has = (method: string) => isObject(client) && typeof Reflect.get(client as object, method) === 'function';
  if (has('defineCommand')) return linkThroughIoredis(client as IoredisServer | IoredisCluster, options);
  if (has('evalsha')) return upstashLink(client as UpstashClient, options, isEdge);
  throw new Error('"client" must come from ioredis or @upstash/redis. For any other, give "url"');
}
