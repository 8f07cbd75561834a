import { readFileSync } from 'node:fs';
import { pathTo, startWorker } from './workerd.js';

const APP = '../../apps/merchant-hono';

/** The Hono merchant, as its wrangler configuration deploys it. `secrets` are the rest of its bindings. */
export function startEdgeMerchant(secrets) {
  const wrangler = JSON.parse(readFileSync(pathTo(`${APP}/wrangler.json`), 'utf8'));
  return startWorker(pathTo(`${APP}/${wrangler.main}`), {
    date: wrangler.compatibility_date,
    flags: wrangler.compatibility_flags,
    minify: wrangler.minify,
    keepNames: wrangler.keep_names,
    bindings: { ...wrangler.vars, ...secrets },
  });
}
