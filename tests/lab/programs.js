import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from '@jest/globals';

export const ROOT = join(import.meta.dirname, '../..');

/** Runs one of the lab's programs to its end. */
export function run(program, args, env = {}) {
  const path = join(ROOT, 'apps/lab/dist', `${program}.js`);
  return new Promise((resolve) => {
    execFile(process.execPath, [path, ...args], { env: { ...process.env, ...env } }, (error, stdout, stderr) =>
      resolve({ status: error ? error.code : 0, stdout, stderr }),
    );
  });
}

/** A folder that lasts for the tests of one file. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'ztrv-lab-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
