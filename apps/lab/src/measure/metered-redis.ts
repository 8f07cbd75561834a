import { startRedis } from 'harness';
import { Redis } from 'ioredis';

export interface Usage {
  records: number;
  bytes: number;
}

export interface MeteredRedis {
  url: string;
  client: Redis;
  /** Keys, and the bytes that the server has allocated other than for connections. */
  usage(): Promise<Usage>;
}

export const growth = (before: Usage, after: Usage): Usage => ({
  records: after.records - before.records,
  bytes: after.bytes - before.bytes,
});

/** Gives `use` a server of its own, so that no measurement sees another's keys. */
export async function withRedis<Result>(use: (redis: MeteredRedis) => Promise<Result>): Promise<Result> {
  const server = await startRedis();
  const client = new Redis(server.url);
  async function usage(): Promise<Usage> {
    const info = await client.info('memory');
    const field = (name: string) => Number(new RegExp(`^${name}:(\\d+)`, 'm').exec(info)?.[1]);
    return { records: await client.dbsize(), bytes: field('used_memory') - field('mem_clients_normal') };
  }
  try {
    // Redis allocates 24 KB for each command's latency histogram at its first use. Before version 7 it has none.
    await client.config('SET', 'latency-tracking', 'no').catch(() => {});
    return await use({ url: server.url, client, usage });
  } finally {
    client.disconnect();
    await server.stop();
  }
}
