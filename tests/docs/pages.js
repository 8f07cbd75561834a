import { mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from '@jest/globals';
import { root } from '../../scripts/lib/packages.js';
import { checkout } from '../installs/support/folder.js';

const listed = await checkout.run("git ls-files --cached --others --exclude-standard '*.md'");
export const pages = listed.trim().split('\n');
export const readPage = (page) => readFileSync(join(root, page), 'utf8');

/** The fenced blocks of a page. One that begins with a comment such as `// shop.mjs` has that as its `file`. */
export function blocksIn(page) {
  const text = readPage(page);
  return [...text.matchAll(/^( *)```(\w*)\n(.*?)^\1```$/gms)].map(({ 2: language, 3: code, index }) => ({
    language,
    code,
    file: /^\/\/ (\S+\.\w+)\n/.exec(code)?.[1],
    line: text.slice(0, index).split('\n').length + 1,
  }));
}

/** An install from git has `ztrv/express` where this workspace has `@ztrv/express`. */
export const forWorkspace = (code) => code.replaceAll("from 'ztrv/", "from '@ztrv/");

/** An empty project that can import the built packages, and all else that the tests can. */
export function temporaryProject() {
  const path = mkdtempSync(join(tmpdir(), 'ztrv-docs-'));
  symlinkSync(join(root, 'tests/node_modules'), join(path, 'node_modules'));
  afterAll(() => rmSync(path, { recursive: true }));
  return path;
}
