import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export function readManifest(directory) {
  return JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'));
}

/** The packages that are published. `subpaths` are their public entries, such as `agent` and `agent/testing`. */
export function publishedPackages() {
  return readdirSync(join(root, 'packages'))
    .map((folder) => join(root, 'packages', folder))
    .filter((directory) => existsSync(join(directory, 'package.json')))
    .map((directory) => {
      const manifest = readManifest(directory);
      const subpaths = Object.keys(manifest.exports)
        .filter((entry) => manifest.exports[entry].import && !entry.startsWith('./internal'))
        .map((entry) => manifest.name.replace('@ztrv/', '') + entry.slice(1));
      return { directory, manifest, subpaths };
    });
}
