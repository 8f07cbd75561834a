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
  writeFileSync(join(directory, 'package.json'), `${JSON.stringify({ ...manifest, repository }, null, 2)}\n`);
}

pnpm(['--filter=@ztrv/*', 'publish', '--provenance', '--access=public', '--no-git-checks']);
// The workflow makes a release of each tag that this reports.
pnpm(['exec', 'changeset', 'tag']);
