import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { createVerifier } from '@ztrv/core';
import { describeEachStore } from '../support/stores.js';

const vectors = JSON.parse(readFileSync(new URL('../fixtures/decisions.json', import.meta.url), 'utf8'));

describeEachStore('the decision vectors', (openStore) => {
  test.each(vectors.cases)('$name', async ({ options, steps }) => {
    let clock = 0;
    const verifier = createVerifier({ ...vectors.options, ...options, store: openStore(), now: () => clock });
    for (const [step, { at, mandate, context, expect: right }] of steps.entries()) {
      clock = at * 1000;
      const { ok, code, message } = await verifier.verifyMandate(mandate, context);
      const decision = ok ? 'accept' : code;
      expect({ step, decision, message }).toEqual({
        step,
        decision: right.includes(decision) ? decision : right[0],
        message,
      });
    }
  });
});
