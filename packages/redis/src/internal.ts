// For the other packages of this repository, which are released in step with this one. It may change in any release.
import type { Store } from '@ztrv/core';
import { dialServer } from '#dial';
import { readAddress } from './dial/address.js';
import { DEFAULT_DEADLINE_MS, storeOn } from './store.js';

export { readAddress };

/** As `redisStore({ url })`, which would bring every other way to reach Redis into a Worker. */
export function storeAt(url: string): Store {
  return storeOn(dialServer(readAddress(url), DEFAULT_DEADLINE_MS), DEFAULT_DEADLINE_MS);
}
