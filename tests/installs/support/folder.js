import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { afterAll } from '@jest/globals';
import { root } from '../../../scripts/lib/packages.js';

// `npm run` puts this checkout's tools on PATH, and a user has none of them.
const PATH = process.env.PATH.split(delimiter)
  .filter((entry) => !entry.includes('node_modules'))
  .join(delimiter);

const made = [];
afterAll(() => {
  for (const path of made) rmSync(path, { recursive: true, force: true });
});

/** A folder in which to type commands. By default it is new, outside the checkout, and goes when the tests end. */
class Folder {
  constructor(path) {
    this.path = path ?? mkdtempSync(join(tmpdir(), 'ztrv-install-'));
    if (!path) made.push(this.path);
  }

  read(file) {
    return readFileSync(join(this.path, file), 'utf8');
  }

  write(file, text) {
    mkdirSync(dirname(join(this.path, file)), { recursive: true });
    writeFileSync(join(this.path, file), text);
  }

  /** Resolves to the standard output of a shell command. If that fails, the error holds all that it printed. */
  run(command, variables) {
    const env = { ...process.env, PATH, NODE_ENV: undefined, ...variables };
    return new Promise((resolve, reject) => {
      execFile('sh', ['-c', command], { cwd: this.path, env, maxBuffer: 2 ** 26 }, (error, stdout) =>
        error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
      );
    });
  }
}

export const checkout = new Folder(root);

/** What a clone would hold if the work tree were committed now. */
export async function freshClone() {
  const clone = new Folder();
  const files = await checkout.run('git ls-files -z --cached --others --exclude-standard');
  for (const file of files.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(clone.path, file));
  }
  await clone.run('git init -q -b main && git add -A');
  await clone.run('git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm Snapshot');
  return clone;
}

/** A user's new project, with what they typed after `npm install`. */
export async function projectWith(specifiers) {
  const project = new Folder();
  project.write('package.json', '{ "private": true }');
  await project.run(`npm install ${specifiers}`);
  return project;
}

export async function packTarballs() {
  const tarballs = new Folder();
  await checkout.run(`npm run -s tarballs -- ${tarballs.path}`);
  return tarballs;
}
