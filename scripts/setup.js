import { setUp } from './lib/pnpm.js';

setUp(process.argv.slice(2));
