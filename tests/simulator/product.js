import './machine/host.js';
import './machine/signatures.js';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const PACKAGES = join(import.meta.dirname, '../../packages');

const ENTRY_POINTS = ['core/dist/esm/adapter.js', 'core/dist/esm/store.js', 'agent/dist/esm/index.js'];

/** The public functions of the built packages, or of a copy of them. */
export async function loadProduct(packages = PACKAGES) {
  const modules = await Promise.all(ENTRY_POINTS.map((path) => import(pathToFileURL(join(packages, path)))));
  return Object.assign({}, ...modules);
}
