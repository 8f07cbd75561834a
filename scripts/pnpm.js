import { pnpm } from './lib/pnpm.js';

pnpm(process.argv.slice(2));
