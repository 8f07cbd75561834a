import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { freePort, startProcess } from 'harness';
import { startWorker } from '../edge/workerd.js';
import { purchase, shopVariables } from '../fleet/customer.js';
import { send } from '../fleet/http.js';
import { eventually } from '../support/eventually.js';
import { blocksIn, temporaryProject } from './pages.js';

const project = temporaryProject();
const variables = shopVariables();
const sample = (page, name) => blocksIn(page).find(({ file }) => file === name).code;

/** Sends one mandate to a shop, kills the shop, and sends it to a new one. */
async function decisionsAcrossRestart(start) {
  const call = await purchase('/pay');
  async function decide() {
    const shop = await start();
    return (await eventually(() => send(shop, call)).finally(shop.stop)).decision;
  }
  return [await decide(), await decide()];
}

test("the guide's shop on SQLite refuses a replay after a restart", async () => {
  const port = await freePort();
  const code = sample('docs/guides/choosing-a-store.md', 'shop.mjs').replace('3000', port);
  writeFileSync(join(project, 'shop.mjs'), `${code}console.log('started');`);
  async function start() {
    const { stop } = await startProcess(process.execPath, ['shop.mjs'], {
      cwd: project,
      env: variables,
      ready: /started/,
    });
    return { url: `http://127.0.0.1:${port}`, stop };
  }
  expect(await decisionsAcrossRestart(start)).toEqual(['accepted', 'mandate_replayed']);
});

test("the guide's Worker, as its configuration has it, refuses a replay after a restart", async () => {
  const wrangler = JSON.parse(sample('docs/guides/hosts.md', 'wrangler.jsonc').replace(/^\/\/.*/, ''));
  const [{ name, class_name: className }] = wrangler.durable_objects.bindings;
  const objects = { [name]: { className, enableSql: wrangler.migrations[0].new_sqlite_classes.includes(className) } };
  const [main, storage] = [join(project, wrangler.main), join(project, 'objects')];
  writeFileSync(main, sample('docs/guides/hosts.md', wrangler.main));
  mkdirSync(storage);

  const start = () => startWorker(main, { bindings: variables, date: wrangler.compatibility_date, objects, storage });
  expect(await decisionsAcrossRestart(start)).toEqual(['accepted', 'mandate_replayed']);
});
