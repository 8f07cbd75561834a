import { memoryStore } from '../store/memory-store.js';
import type { Store } from '../store/store.js';

// On the global object, since the `import` and `require` copies of this module must agree.
const SHARED_MEMORY = Symbol.for('ztrv.memory-stores');
const globals = globalThis as { [SHARED_MEMORY]?: WeakMap<object, Store> };

export function fallbackStore(sharedBy: object): Store {
  globals[SHARED_MEMORY] ??= new WeakMap();
  const store = globals[SHARED_MEMORY].get(sharedBy) ?? memoryStore();
  globals[SHARED_MEMORY].set(sharedBy, store);
  return store;
}
