import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const CHUNK = /chunk-\w+\.js/g;

/**
 * Turbo restores a cached build on top of the last one, whose chunks have other names and so stay. They would be
 * packed. Only those that no entry loads are removed, since a program may be running on the rest.
 */
export function removeStaleChunks(folder) {
  if (!existsSync(folder)) return;
  const names = readdirSync(folder);
  const loaded = new Set(names.filter((name) => name.endsWith('.js') && !name.startsWith('chunk-')));
  for (const name of loaded) {
    for (const chunk of readFileSync(join(folder, name), 'utf8').match(CHUNK) ?? []) loaded.add(chunk);
  }
  for (const name of names) {
    if (name.startsWith('chunk-') && !loaded.has(name.replace(/\.map$/, '')))
      rmSync(join(folder, name), { force: true });
  }
}
