// Builds the instrumented core in Stryker's sandbox, for Node only.
import { readdirSync } from 'node:fs';
import { build } from 'esbuild';

await build({
  entryPoints: readdirSync('packages/core/src')
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `packages/core/src/${name}`),
  outdir: 'packages/core/dist/esm',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'es2023',
  packages: 'external',
  logLevel: 'error',
});
