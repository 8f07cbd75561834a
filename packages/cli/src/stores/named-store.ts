import type { Store } from '@ztrv/core';

/** A store that a URL names, and that creates itself on first use. */
export interface NamedStore {
  store: Store;
  /** Says so if there is no store there yet. It creates nothing. */
  absence(): Promise<string | undefined>;
  /** Rejects if a new store could not be used there. Resolves to what became of the one that it tried. */
  tryNew(): Promise<string>;
}

/** Loads packages that are installed only by those who use their store. */
export async function loadOptional<Modules>(load: () => Promise<Modules>, packages: string): Promise<Modules> {
  try {
    return await load();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_MODULE_NOT_FOUND') throw error;
    const [, missing] = /^Cannot find package '([^']+)'/.exec((error as Error).message) ?? [];
    if (!missing) throw error;
    // An install from git carries every store, and lacks only the driver.
    const install = missing.startsWith('@ztrv/') ? packages : missing;
    throw new Error(
      `this store needs ${missing}, which is not installed beside the command. Run: npm install ${install}`,
    );
  }
}
