import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, test } from '@jest/globals';
import { freePort } from 'harness';
import { BIN, workplace } from '../command.js';

const { directory } = workplace();
const testWithCurl = spawnSync('curl', ['--version']).status === 0 ? test : test.skip;
const NEXT = '--next-step--';

let shell;
afterAll(() => shell?.exitCode === null && process.kill(-shell.pid, 'SIGKILL'));

testWithCurl('the five-minute path runs as it is written, and prints what its comments say', async () => {
  const page = readFileSync(new URL('../../../../docs/guides/gateway.md', import.meta.url), 'utf8');
  const section = page.split(/^## /m).find((part) => part.startsWith('In five minutes'));
  const ports = { 8080: await freePort(), 9000: await freePort() };
  const script = [...section.matchAll(/^```sh\n(.*?)^```/gms)]
    .map(([, block]) => block.replace(/8080|9000/g, (port) => ports[port]))
    .join('');
  const promises = /(?:^# → .*\n)+/gm;

  symlinkSync(BIN, join(directory, 'ztrv'));
  const env = { ...process.env, PATH: directory + delimiter + process.env.PATH, no_proxy: '127.0.0.1' };
  const marked = `${script.replace(promises, `echo ${NEXT}\n`)}wait`;
  shell = spawn('sh', ['-c', marked], { cwd: directory, env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
  const [output] = await Promise.all([text(shell.stdout), once(shell, 'exit')]);

  const steps = script.match(promises);
  expect(steps.length).toBeGreaterThanOrEqual(5);
  for (const [index, step] of steps.entries()) {
    for (const [, promised] of step.matchAll(/^# → (.*)$/gm)) expect(output.split(NEXT)[index]).toContain(promised);
  }
});
