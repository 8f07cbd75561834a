import { hasRedisServer, startRedis } from 'harness';
import { redisTables } from 'shop';
import { atExit } from './exit.js';

export interface Store {
  /** Absent for memory. */
  redisUrl?: string;
  description: string;
}

export async function chooseStore(givenUrl: string | undefined): Promise<Store> {
  if (givenUrl) return { redisUrl: givenUrl, description: `your Redis at ${await reach(givenUrl)} (ZTRV_REDIS_URL)` };
  if (!hasRedisServer()) {
    return { description: 'memory, with the merchants in one process (no ZTRV_REDIS_URL, no redis-server on PATH)' };
  }
  const { url, stop } = await startRedis();
  atExit(stop);
  return { redisUrl: url, description: `a redis-server from PATH, started for this run at ${url}` };
}

/** Resolves to the address without its password. */
async function reach(given: string): Promise<string> {
  const url = given.includes('://') ? given : `redis://${given}`;
  if (!/^rediss?:\/\/./.test(url) || !URL.canParse(url)) {
    throw new Error('ZTRV_REDIS_URL must be redis://[user:password@]host[:port][/db], or rediss:// for TLS.');
  }
  const { host } = new URL(url);
  try {
    await redisTables(url).get('ztrv-shop:probe', 'probe');
    return host;
  } catch {
    throw new Error(
      `The Redis at ${host} (ZTRV_REDIS_URL) does not answer, or refuses the login. ` +
        'Check the URL, or unset the variable for the demo to bring its own store.',
    );
  }
}
