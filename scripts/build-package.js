// Builds the package in the working directory, as its package.json describes it:
//   dist/esm  for `import` on Node, Bun and Deno
//   dist/cjs  for `require`
//   dist/web  for edge runtimes, where an export has a `workerd` condition
// A package's `#imports` are resolved here, so each build holds only its own platform's code.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.values(manifest.exports).filter((entry) => entry.import);
const sourceOf = (entry) => `src/${basename(entry.import.default, '.js')}.ts`;
const external = [...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }), 'cloudflare:*'];

function bundle(outdir, included, options) {
  const entryPoints = included.map(sourceOf);
  return build({ entryPoints, outdir, external, bundle: true, target: 'es2023', logLevel: 'warning', ...options });
}

rmSync('dist', { recursive: true, force: true });

const tsc = fileURLToPath(new URL('../node_modules/typescript/bin/tsc', import.meta.url));
execFileSync(process.execPath, [tsc, '--declaration', '--emitDeclarationOnly', '--outDir', 'dist/esm'], {
  stdio: 'inherit',
});
// TypeScript takes a declaration's module format from the nearest package.json, so a copy serves `require`.
cpSync('dist/esm', 'dist/cjs', { recursive: true });
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');

await Promise.all([
  bundle('dist/esm', entries, { platform: 'node', format: 'esm', splitting: true }),
  bundle('dist/cjs', entries, { platform: 'node', format: 'cjs' }),
  bundle(
    'dist/web',
    entries.filter((entry) => entry.workerd),
    { platform: 'neutral', format: 'esm', splitting: true, conditions: ['workerd'] },
  ),
]);
