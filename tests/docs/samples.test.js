import { spawnSync } from 'node:child_process';
import { copyFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { blocksIn, forWorkspace, pages, temporaryProject } from './pages.js';

const TSC = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
const EXTENSIONS = { js: 'mjs', javascript: 'mjs', ts: 'mts', typescript: 'mts' };
const compilerOptions = {
  strict: true,
  noEmit: true,
  experimentalDecorators: true,
  allowJs: true,
  checkJs: true,
  module: 'nodenext',
  target: 'es2023',
  skipLibCheck: true,
  types: [],
};
const project = temporaryProject();

/** Compiles each sample as a module of its own, and returns the errors, by page and line. */
function errorsIn(samples) {
  const files = samples.map(({ language, code, line }, index) => {
    const file = `sample-${index}.${EXTENSIONS[language]}`;
    writeFileSync(join(project, file), '\n'.repeat(line - 1) + forWorkspace(code));
    return file;
  });
  copyFileSync(join(import.meta.dirname, 'ambient.ts'), join(project, 'ambient.mts'));
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['ambient.mts', ...files] }));

  const { status, stdout, stderr } = spawnSync(process.execPath, [TSC], { cwd: project, encoding: 'utf8' });
  const errors = (stdout + stderr).replace(/sample-(\d+)\.\w+/g, (_, index) => samples[index].page);
  return status === 0 ? '' : errors || `tsc ended with ${status}`;
}

test('every sample compiles under "strict". A name that one leaves to the reader belongs in ambient.ts', () => {
  const blocks = pages.flatMap((page) => blocksIn(page).map((block) => ({ page, ...block })));
  const samples = blocks.filter(({ language }) => language in EXTENSIONS);
  expect(samples.length).toBeGreaterThan(30);
  expect(errorsIn(samples)).toBe('');
});

test.each(['js', 'ts'])('a wrong %s sample is named by its page and line', (language) => {
  const errors = errorsIn([{ page: 'page.md', line: 7, language, code: 'ztrv({ window: "long" });\nreq.ztrv.id;' }]);
  expect(errors).toMatch(/^page\.md\(7,.*'string' is not assignable.*\npage\.md\(8,.*possibly 'undefined'/s);
});
