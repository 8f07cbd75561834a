import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sqliteStore } from '@ztrv/sqlite';

/** A new folder, which `stop` removes. */
export function temporaryFolder() {
  const path = mkdtempSync(join(tmpdir(), 'ztrv-data-'));
  return { path, stop: () => rmSync(path, { recursive: true, force: true }) };
}

export function sqliteBackend() {
  const folder = temporaryFolder();
  let files = 0;
  return {
    open: (options) => sqliteStore({ path: join(folder.path, `${files}.db`), ...options }),
    empty: () => files++,
    stop: folder.stop,
  };
}
