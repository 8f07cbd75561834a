import type { Store } from '@ztrv/core';
import { messageOf } from '../output.js';
import type { NamedStore } from '../stores/named-store.js';
import { type Finding, fail, type Judgement, ok, warn } from './finding.js';

export async function checkStore(store: Store | undefined): Promise<Judgement> {
  if (!store) return warn('Records are in memory: "once" holds for one process, until it ends. Set ZTRV_STORE_URL.');
  try {
    await store.ready?.();
    return ok('It answers.');
  } catch (error) {
    return fail(messageOf(error));
  }
}

/** PostgreSQL and SQLite examine themselves as they start, and report what they find. */
export async function checkNamedStore({ store, absence, tryNew }: NamedStore): Promise<Finding[]> {
  const reported: Finding[] = [];
  store.attach?.({
    now: Date.now,
    report: (problem) => void reported.push({ check: 'persistence', ...warn(messageOf(problem)) }),
  });
  const judgement = await absence()
    .then(async (absent) => (absent ? warn(`${absent} ${await tryNew()}`) : checkStore(store)))
    .catch((error) => fail(messageOf(error)));
  return [{ check: 'store', ...judgement }, ...reported];
}
