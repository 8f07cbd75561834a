// Packs every published package, as a release would, into the given folder or else tarballs/.
import { join, resolve } from 'node:path';
import { publishedPackages, root } from './lib/packages.js';
import { pnpm, setUp } from './lib/pnpm.js';

const destination = resolve(process.argv[2] ?? join(root, 'tarballs'));
const names = publishedPackages().map(({ manifest }) => manifest.name);

setUp(names);
pnpm([...names.map((name) => `--filter=${name}`), 'pack', '--pack-destination', destination], { quiet: true });
console.error(`Packed ${names.length} packages into ${destination}`);
