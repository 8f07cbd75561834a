// Brings the root package.json in step with the packages. Changesets leaves the root of a workspace alone.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readManifest, root } from './lib/packages.js';
import { derivedFields } from './lib/root-manifest.js';

const manifest = { ...readManifest(root), ...derivedFields() };
writeFileSync(join(root, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
