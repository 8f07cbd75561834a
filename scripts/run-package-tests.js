// npm run test:package -- <name> [Jest's arguments]
import { basename } from 'node:path';
import { publishedPackages } from './lib/packages.js';
import { pnpm } from './lib/pnpm.js';

const [typed = '', ...jestArguments] = process.argv.slice(2);
const names = publishedPackages().map(({ directory }) => basename(directory));
// `core`, `@ztrv/core` and `packages/core/` all name one package.
const name = basename(typed);

if (!names.includes(name)) {
  console.error(`Name the package to test, as in "npm run test:package -- core". There are: ${names.join(', ')}.`);
  process.exit(1);
}

// Jest's arguments would become part of the cache key of every build in the same run, so the builds go first.
const filter = `--filter=@ztrv/${name}`;
pnpm(['exec', 'turbo', 'run', 'build', filter, '--filter=tests', '--output-logs=errors-only'], { quiet: true });
pnpm(['exec', 'turbo', 'run', 'test', filter, '--only', '--log-prefix=none', '--', ...jestArguments]);
