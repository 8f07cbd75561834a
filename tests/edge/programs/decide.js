import { createVerifier, memoryStore } from '@ztrv/core';
import { redisStore } from '@ztrv/redis';

/** Resolves to the decision of each step of one case of the vectors. */
async function decide({ options, steps, redisUrl }) {
  let clock = 0;
  const store = redisUrl ? redisStore({ url: redisUrl, deadlineMs: 10_000 }) : memoryStore();
  const verifier = createVerifier({ ...options, store, namespace: crypto.randomUUID(), now: () => clock });
  const decisions = [];
  for (const { at, mandate, context } of steps) {
    clock = at * 1000;
    const { ok, code } = await verifier.verifyMandate(mandate, context);
    decisions.push(ok ? 'accept' : code);
  }
  await verifier.close();
  return decisions;
}

export default {
  fetch: async (request) => Response.json(await decide(await request.json()).catch((error) => error.message)),
};
