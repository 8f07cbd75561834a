import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { createVerifier, memoryStore, verifyEvidence } from '@ztrv/core';
import { describeEachStore } from '../support/stores.js';

const vectors = JSON.parse(readFileSync(new URL('../fixtures/decisions.json', import.meta.url), 'utf8'));

describeEachStore('the decision vectors', (openStore) => {
  test.each(vectors.cases)('$name', async ({ options, steps }) => {
    let clock = 0;
    const verifier = createVerifier({
      ...vectors.options,
      ...options,
      store: openStore(),
      now: () => clock,
      onError() {},
    });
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

test('whatever is accepted leaves evidence that verifies, with the trust that the verifier had', async () => {
  const reports = [];
  for (const { name, options, steps } of vectors.cases) {
    let clock = 0;
    const given = { ...vectors.options, ...options };
    const verifier = createVerifier({ ...given, store: memoryStore(), now: () => clock });
    const { keys, trustedRoots, checkoutKeys, window, userWindow, clockTolerance, allowDecoys } = given;
    for (const { at, mandate, context } of steps) {
      clock = at * 1000;
      const result = await verifier.verifyMandate(mandate, context);
      const trust = { keys, trustedRoots, checkoutKeys, window, userWindow, clockTolerance, allowDecoys };
      if (result.ok) reports.push({ name, ...(await verifyEvidence(JSON.stringify(result.evidence()), trust)) });
    }
  }
  expect(reports.length).toBeGreaterThan(20);
  expect(reports.filter(({ ok }) => !ok).map(({ name, reason }) => `${name}: ${reason}`)).toEqual([]);
});
