import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/packages.js';

export const RELEASED = '6a61199';

/** The released app whose dependencies are those that merchant.js imports. */
const APP = 'merchant-express';

export function checkReleasedIsHere() {
  if (spawnSync('git', ['cat-file', '-e', `${RELEASED}^{commit}`], { cwd: root }).status === 0) return;
  throw new Error(
    `The upgrade test builds the released commit ${RELEASED}, which this copy does not have. ` +
      'Run it in a git clone with its history. In a shallow clone, first run: git fetch --unshallow',
  );
}

/** Installs and builds that commit in `folder`, as its own lock file says. Returns the path of merchant.js beside it. */
export function buildReleased(folder) {
  const source = join(folder, 'source');
  mkdirSync(source);
  execFileSync('git', ['archive', '--output', join(folder, 'source.tar'), RELEASED], { cwd: root });
  execFileSync('tar', ['-xf', '../source.tar'], { cwd: source });
  execFileSync(process.execPath, ['scripts/setup.js', APP], { cwd: source, stdio: 'pipe' });
  const merchant = join(source, 'apps', APP, 'merchant.js');
  cpSync(join(import.meta.dirname, 'merchant.js'), merchant);
  return merchant;
}
