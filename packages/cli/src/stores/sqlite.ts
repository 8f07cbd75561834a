import { mkdtemp, rm, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadOptional, type NamedStore } from './named-store.js';

export async function sqliteAt(url: string): Promise<NamedStore> {
  const given = pathIn(url);
  const { sqliteStore } = await loadOptional(() => import('@ztrv/sqlite'), '@ztrv/sqlite');
  const store = sqliteStore({ path: given });
  const path = resolve(given);

  return {
    store,
    async absence() {
      const file = await stat(path).catch((error) => (error.code === 'ENOENT' ? undefined : Promise.reject(error)));
      // SQLite takes an empty file for a new database.
      return !file || (file.isFile() && file.size === 0) ? `There is no SQLite store at ${path}.` : undefined;
    },
    // Beside its place, and not in it: the file would belong to whoever runs this, who may not be the shop.
    async tryNew() {
      const folder = await mkdtemp(join(dirname(path), '.ztrv-')).catch(({ code }) => {
        throw new Error(`No SQLite store can be created in ${dirname(path)} (${code}).`);
      });
      const trial = sqliteStore({ path: join(folder, 'trial.db') });
      try {
        await trial.ready?.();
        return 'Its first user will create an empty one.';
      } finally {
        await trial.close?.();
        await rm(folder, { recursive: true, force: true });
      }
    },
  };
}

/** A login would be shown as part of the path, and parameters would become part of the file's name. */
function pathIn(url: string): string {
  const rest = url.slice('sqlite:'.length).trim();
  if (/^\/\/[^/]*[:@]|[?#]|^["']/.test(rest)) {
    throw new Error('it must be sqlite: and the path of a file, with no login or parameters, as sqlite:ztrv.db is.');
  }
  return rest.startsWith('///') ? fileURLToPath(`file:${rest}`) : rest.replace(/^\/\//, '');
}
