import { pnpm, setUp } from './lib/pnpm.js';

setUp([]);
pnpm(['--dir', 'tools/mutation', 'install', '--frozen-lockfile'], { quiet: true });
await import('../tools/mutation/mutate.js');
