import { join } from 'node:path';

export const PACKAGES = join(import.meta.dirname, '../../packages');

export const ENTRY_POINTS = ['core/dist/esm/adapter.js', 'core/dist/esm/store.js', 'agent/dist/esm/index.js'];
