import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';

const tsc = fileURLToPath(new URL('../../node_modules/typescript/bin/tsc', import.meta.url));
const EMITTED = 'dist/emitted';
const RELATIVE_IMPORT = /(?<=(?:from |import ?\(?)['"])\.[^'"]+(?=\.js['"])/g;

/** Type-checks the package, and keeps only the declarations that its entries reach. */
export function writeDeclarations(entryNames) {
  const options = ['--declaration', '--emitDeclarationOnly', '--outDir', EMITTED];
  if (spawnSync(process.execPath, [tsc, ...options], { stdio: 'inherit' }).status !== 0) process.exit(1);

  const reached = new Set(entryNames);
  for (const name of reached) {
    const file = `${EMITTED}/${name}.d.ts`;
    for (const [path] of readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT))
      reached.add(posix.join(name, '..', path));
    // Where a declaration stands decides whether its imports get a dependency's `import` or `require` types.
    for (const format of ['esm', 'cjs']) cpSync(file, `dist/${format}/${name}.d.ts`);
  }
  rmSync(EMITTED, { recursive: true });
}
