import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { freshClone } from './support/folder.js';

// One quick file shows that `npm test` can install, build and run Jest. It need not repeat the whole suite.
const NPM_TEST = 'npm test -- installs/exports.test.js';
const ALL_PASSED = /^[1-9]\d* passed, 0 failed$/m;

test('npm start plays the demo without what only tests and checks need, and npm test works after it', async () => {
  const clone = await freshClone();
  await clone.run('npm start');
  const installed = readdirSync(join(clone.path, 'node_modules/.pnpm'));
  expect(installed).toContainEqual(expect.stringMatching(/^koa@/));
  expect(installed.filter((name) => /^(bun|deno|workerd|jest|typedoc|dependency-cruiser)@/.test(name))).toEqual([]);

  expect(await clone.run(NPM_TEST)).toMatch(ALL_PASSED);
  expect(await clone.run('git status --porcelain')).toBe('');
});

test('both commands work around a plain npm install', async () => {
  const clone = await freshClone();
  await clone.run('npm install');
  await clone.run('npm start');
  await clone.run('npm install');
  expect(await clone.run(NPM_TEST)).toMatch(ALL_PASSED);
  expect(await clone.run('git status --porcelain')).toBe('');
});
