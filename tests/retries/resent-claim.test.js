import { expect, test } from '@jest/globals';
import { memoryStore } from '@ztrv/core';
import { answerWith, counterOn, stillClock } from '../support/counter.js';
import { unresolvedIds } from '../support/unresolved.js';

/** A driver that has reconnected sends its last command again, and the ledger hears only what the second one found. */
function resending(store, between) {
  async function transact(transaction) {
    if (transaction.isClaim) {
      await store.transact(transaction);
      await between();
    }
    return store.transact(transaction);
  }
  return { ...store, transact };
}

/** Its second transaction waits for `stall`. */
function stalling(store, stall) {
  let count = 0;
  async function transact(transaction) {
    if (++count === 2) await stall();
    return store.transact(transaction);
  }
  return { ...store, transact };
}

test.each([undefined, 'key'])('a claim that is sent again after its release is refused (key: %s)', async (key) => {
  const [clock, store] = [stillClock(), memoryStore()];
  const { buy, verifier } = counterOn(store, clock);
  const release = async () => verifier.release((await unresolvedIds(verifier))[0]);

  const { said, outcome } = await counterOn(resending(store, release), clock).buy('p', key);
  expect([said, outcome]).toEqual(['mandate_replayed', key && 'released']);
  expect((await buy('p', key)).said).toBe('ran');
});

/** Runs a request under its third id, while `call` on its first id is stalled. Resolves to the call's result. */
async function overtaken(store, clock, call) {
  const { verify, verifier } = counterOn(store, clock);
  let resume;
  let slowCall;
  // Another request comes and goes, which leaves no sign that the first was released.
  async function releaseAndErase() {
    const [id] = await unresolvedIds(verifier);
    resume = await new Promise((stalled) => {
      const slow = stalling(store, () => new Promise(stalled));
      slowCall = call(counterOn(slow, clock).verifier, id);
    });
    await verifier.release(id);
    await (await verify('p')).release();
  }

  const { said } = await counterOn(resending(store, releaseAndErase), clock).buy('p', undefined, answerWith(500));
  expect(said).toBe('ran');
  resume();
  return slowCall;
}

test.each([
  ['release', true, (verifier, id) => verifier.release(id)],
  ['settle', false, (verifier, id) => verifier.settle(id, Response.json({}))],
])('a slow %s leaves alone what the same request has taken under a later id', async (_, result, call) => {
  const [clock, store] = [stillClock(), memoryStore()];
  expect(await overtaken(store, clock, call)).toBe(result);

  const { buy, verifier } = counterOn(store, clock);
  expect((await buy('p')).said).toBe('mandate_replayed');
  expect(await unresolvedIds(verifier)).toHaveLength(1);
});
