import { platform } from '#platform';
import type { Refused } from '../model/refusal.js';
import type { Awaitable } from '../support/awaitable.js';
import { decodeUtf8, readStream } from '../support/bytes.js';
import { sleep } from '../support/timers.js';

/** A kind of document that publishes keys. */
export interface KeyDocument<Key> {
  read(text: string): Key[];
  /** Anyone can send an unknown `kid`, so that causes at most one fetch in this time. */
  coolDownMs: number;
  unavailable(cause: unknown): Refused;
}

type Named = { kid: string | undefined };

export const KEY_LOOKUP_MS = 5_000;
const MAX_BYTES = 256 * 1024;
/** How long a key that its issuer has withdrawn can still be trusted. */
const MAX_AGE_MS = 600_000;
const RETRY_AFTER_FAILURE_MS = 1_000;
const LOOPBACK_HOSTS = ['localhost', '127.0.0.1', '[::1]'];

export function remoteKeys<Key extends Named>(
  address: string,
  { read, coolDownMs, unavailable }: KeyDocument<Key>,
  now: () => number,
): (wanted: Named) => Awaitable<readonly Key[]> {
  const url = checkedKeyUrl(address);
  let keys: Key[] = [];
  let fetchedAt = Number.NEGATIVE_INFINITY;
  let failure: { at: number; cause: unknown } | undefined;
  let running: { done: Promise<void>; until: number } | undefined;

  // A clock that was set back must not keep an old set alive.
  const since = (moment: number) => Math.abs(now() - moment);

  async function refresh(): Promise<void> {
    try {
      keys = read(await download(url));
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
    // While the set is still good, only an unknown `kid` gets here, and a failing host is spared as a sound one is.
    const pause = since(fetchedAt) < MAX_AGE_MS ? coolDownMs : RETRY_AFTER_FAILURE_MS;
    if (since(fetchedAt) < coolDownMs || (failure && since(failure.at) < pause)) return;
    running = { done: refresh(), until: performance.now() + KEY_LOOKUP_MS };
    return running.done;
  }

  async function refreshed(): Promise<Key[]> {
    await shareRefresh();
    if (failure) throw unavailable(failure.cause);
    return keys;
  }

  return ({ kid }) => {
    const isKnown = kid === undefined || keys.some((key) => key.kid === kid);
    return since(fetchedAt) < (isKnown ? MAX_AGE_MS : coolDownMs) ? keys : refreshed();
  };
}

export function checkedKeyUrl(address: string): URL {
  if (!URL.canParse(address)) throw new Error('it is not a valid URL');
  const url = new URL(address);
  if (url.protocol !== 'https:' && !(url.protocol === 'http:' && LOOPBACK_HOSTS.includes(url.hostname))) {
    throw new Error('a URL of keys must be https, or whoever is on the path can issue mandates');
  }
  if (url.username || url.password) throw new Error('a URL of keys cannot hold credentials. Use a resolver');
  return url;
}

async function download(url: URL): Promise<string> {
  const response = await fetch(url, {
    headers: { accept: 'application/jwk-set+json, application/json' },
    redirect: 'manual',
    signal: AbortSignal.timeout(KEY_LOOKUP_MS),
  });
  const bytes = await readStream(response.body, MAX_BYTES);
  if (response.status !== 200) throw new Error(`${url.origin} answered ${response.status} for its keys`);
  if (!bytes) throw new Error(`the key set at ${url.origin} is over ${MAX_BYTES} bytes`);
  return decodeUtf8(bytes);
}
