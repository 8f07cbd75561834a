import { describe } from '@jest/globals';
import { merchantsOn } from './merchant.js';
import { runsOnce } from './once.js';

/** Defines the tests that hold wherever ZTRV stands in front of a handler. merchant.js says what a target is. */
export function describeBehaviour(target) {
  describe(target.name, () => {
    const startMerchant = merchantsOn(target);
    describe('once, in its context', () => runsOnce(startMerchant));
  });
}
