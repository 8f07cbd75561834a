// For the release workflow. Publishes each package whose version is new, with provenance.
import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { publishedPackages, root } from './lib/packages.js';
import { pnpm } from './lib/pnpm.js';

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name } = process.env;
if (!server || !name) throw new Error('Only the release workflow publishes: provenance cannot be had elsewhere.');

// The registry accepts provenance only from the repository that the package names.
for (const { directory, manifest } of publishedPackages()) {
  const repository = { type: 'git', url: `git+${server}/${name}.git`, directory: relative(root, directory) };
  const published = { ...manifest, repository, publishConfig: { provenance: true } };
  writeFileSync(join(directory, 'package.json'), `${JSON.stringify(published, null, 2)}\n`);
}

pnpm(['exec', 'changeset', 'publish']);
