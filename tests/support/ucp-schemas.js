import { createRequire } from 'node:module';

/** UCP's SDK, whose schemas have the `ucp` member of version 2026-01-11. Node cannot load its ES module build. */
export const schemas = createRequire(import.meta.url)('@ucp-js/sdk');

export const faultsIn = (schema, value) => schema.safeParse(value).error?.issues ?? [];
