import './machine/host.js';
import './machine/signatures.js';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ENTRY_POINTS, PACKAGES } from './packages.js';

/** The public functions of the built packages, or of a copy of them. */
export async function loadProduct(packages = PACKAGES) {
  const modules = await Promise.all(ENTRY_POINTS.map((path) => import(pathToFileURL(join(packages, path)))));
  return Object.assign({}, ...modules);
}
