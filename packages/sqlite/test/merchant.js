// A process that is offered mandates, 8 at a time, and prints each decision at once, as its index and its code.
import { readFileSync, writeSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { sqliteStore } from '@ztrv/sqlite';
import { merchantUsing } from '../../../tests/support/store-merchant.js';

const { path, keys, mandatesFile, startAt = 0, diesAfter, uid } = JSON.parse(process.argv[2]);
const mandates = JSON.parse(readFileSync(mandatesFile, 'utf8'));

if (uid !== undefined) {
  // The driver is loaded while the files of the checkout can still be read.
  await sqliteStore({ path: '/no/folder' })
    .ready()
    .catch(() => {});
  process.setuid(uid);
}
const merchant = merchantUsing(sqliteStore({ path, deadlineMs: 20_000 }), { keys, window: 3600 });
await sleep(Math.max(startAt - Date.now(), 0));

let accepted = 0;
const offers = mandates.entries();
async function serve() {
  for (const [index, mandate] of offers) {
    const decision = await merchant.decide(mandate);
    writeSync(1, `${index} ${decision}\n`);
    if (decision === 'accept' && ++accepted === diesAfter) process.kill(process.pid, 'SIGKILL');
  }
}
await Promise.all(Array.from({ length: 8 }, serve));
writeSync(2, merchant.errors.join('\n'));
