import { platform } from '#platform';
import { decodeUtf8, readStream } from '../encoding/bytes.js';
import { Refused } from '../refusal.js';
import { sleep } from '../timers.js';
import { importKeySet } from './key-set.js';
import type { KeySource } from './key-source.js';
import type { PublicKey } from './public-key.js';

export const KEY_LOOKUP_MS = 5_000;
const MAX_BYTES = 256 * 1024;
/** How long a key that its issuer has withdrawn can still be trusted. */
const MAX_AGE_MS = 600_000;
/** Anyone can send an unknown `kid`, so that must not cause a fetch each time. */
const COOL_DOWN_MS = 30_000;
const RETRY_AFTER_FAILURE_MS = 1_000;
const LOOPBACK_HOSTS = ['localhost', '127.0.0.1', '[::1]'];

export function remoteKeys(address: string, now: () => number): KeySource {
  const url = checkedKeyUrl(address);
  let keys: PublicKey[] = [];
  let fetchedAt = Number.NEGATIVE_INFINITY;
  let failure: { at: number; cause: unknown } | undefined;
  let running: { done: Promise<void>; until: number } | undefined;

  // A clock that was set back must not keep an old set alive.
  const since = (moment: number) => Math.abs(now() - moment);

  async function refresh(): Promise<void> {
    try {
      keys = await download(url);
      fetchedAt = now();
      failure = undefined;
    } catch (cause) {
      failure = { at: now(), cause };
    } finally {
      running = undefined;
    }
  }

  /** On an edge runtime a fetch dies with the request that began it, so other requests watch it from afar. */
  async function shareRefresh(): Promise<void> {
    if (running && !platform.isEdge) return running.done;
    while (running && performance.now() < running.until) await sleep(10);
    if (since(fetchedAt) < COOL_DOWN_MS || (failure && since(failure.at) < RETRY_AFTER_FAILURE_MS)) return;
    running = { done: refresh(), until: performance.now() + KEY_LOOKUP_MS };
    return running.done;
  }

  return async ({ kid }) => {
    const isKnown = kid === undefined || keys.some((key) => key.kid === kid);
    if (since(fetchedAt) < (isKnown ? MAX_AGE_MS : COOL_DOWN_MS)) return keys;

    await shareRefresh();
    if (!failure) return keys;
    throw new Refused('keys_unavailable', 'The trusted keys could not be fetched. Try again shortly.', failure && {
      cause: failure.cause,
    });
  };
}

function checkedKeyUrl(address: string): URL {
  if (!URL.canParse(address)) throw new Error('it is not a valid URL');
  const url = new URL(address);
  if (url.protocol !== 'https:' && !(url.protocol === 'http:' && LOOPBACK_HOSTS.includes(url.hostname))) {
    throw new Error('a URL of keys must be https, or whoever is on the path can issue mandates');
  }
  if (url.username || url.password) throw new Error('a URL of keys cannot hold credentials. Use a resolver');
  return url;
}

async function download(url: URL): Promise<PublicKey[]> {
  const response = await fetch(url, {
    headers: { accept: 'application/jwk-set+json, application/json' },
    redirect: 'manual',
    signal: AbortSignal.timeout(KEY_LOOKUP_MS),
  });
  const bytes = await readStream(response.body, MAX_BYTES);
  if (response.status !== 200) throw new Error(`${url.origin} answered ${response.status} for its keys`);
  if (!bytes) throw new Error(`the key set at ${url.origin} is over ${MAX_BYTES} bytes`);
  return importKeySet(decodeUtf8(bytes));
}
