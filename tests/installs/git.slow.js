import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { freePort, startProcess } from 'harness';
import { eventually } from '../support/eventually.js';
import { describeInstalled, TSC, USER_PACKAGES } from './support/behaviour.js';
import { addConsumer } from './support/consumer.js';
import { checkout, freshClone, projectWith } from './support/folder.js';
import { samplesIn } from './support/samples.js';

const readme = checkout.read('README.md');
const [installCommand, startCommand] = samplesIn(readme, 'sh');
let project;

beforeAll(async () => {
  const { path } = await freshClone();
  const specifiers = installCommand.trim().replace('npm install ', '').replace('/path/to/ztrv', path);
  project = await projectWith(`${specifiers} ${USER_PACKAGES}`);
  addConsumer(project, 'ztrv/');
});

describeInstalled(() => project, 'ztrv/');

test('holds the build, the README and the licence, and nothing else', () => {
  const files = readdirSync(join(project.path, 'node_modules/ztrv')).filter((file) => file !== 'node_modules');
  expect(files.sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
});

describe("the README's samples", () => {
  // Each begins with its file's name.
  const samples = samplesIn(readme, 'js').map((code) => ({ file: /^\/\/ (\S+)/.exec(code)[1], code }));

  beforeAll(() => {
    for (const { file, code } of samples) project.write(file, code);
  });

  test('compile', async () => {
    const files = samples.map(({ file }) => file).join(' ');
    expect(await project.run(`${TSC} --module node16 --allowJs --checkJs --skipLibCheck ${files}`)).toBe('');
  });

  test('print what their comments say', async () => {
    const env = { PORT: String(await freePort()) };
    const promised = [...project.read('pay.mjs').matchAll(/^console\.log.* \/\/ (.+)$/gm)].map((line) => line[1]);
    await project.run('node keys.mjs');
    const shell = ['-c', `echo started; exec env ${startCommand}`];
    const shop = await startProcess('sh', shell, { cwd: project.path, env, ready: /started/ });
    try {
      await eventually(() => fetch(`http://localhost:${env.PORT}`));
      expect((await project.run('node pay.mjs', env)).trim().split('\n')).toEqual(promised);
    } finally {
      await shop.stop();
    }
  });
});
