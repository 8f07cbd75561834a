import { durableObjectStore } from '@ztrv/cloudflare';
import { createVerifier, memoryStore } from '@ztrv/core';
import { redisStore } from '@ztrv/redis';

export { ZtrvRecords } from '@ztrv/cloudflare';

function openStore(redisUrl, binding) {
  if (binding) return durableObjectStore({ binding, deadlineMs: 10_000 });
  return redisUrl ? redisStore({ url: redisUrl, deadlineMs: 10_000 }) : memoryStore();
}

/** Resolves to the decision of each step of one case of the vectors. */
async function decide({ options, steps, redisUrl }, env) {
  let clock = 0;
  const store = openStore(redisUrl, env?.ZTRV_RECORDS);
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
  fetch: async (request, env) => Response.json(await decide(await request.json(), env).catch((error) => error.message)),
};
