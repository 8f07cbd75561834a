import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { follow, WALKTHROUGHS } from '../docs/follow.js';
import { blocksIn } from '../docs/pages.js';
import { describeInstalled, TSC, USER_PACKAGES } from './support/behaviour.js';
import { addConsumer } from './support/consumer.js';
import { checkout, freshClone, projectWith } from './support/folder.js';
import { samplesIn } from './support/samples.js';

const readme = checkout.read('README.md');
const [installCommand] = samplesIn(readme, 'sh');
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

describe.each(WALKTHROUGHS)('the samples of %s', (page, commands) => {
  const samples = blocksIn(page).filter(({ file }) => file);

  test('compile', async () => {
    for (const { file, code } of samples) project.write(file, code);
    const files = samples.map(({ file }) => file).join(' ');
    expect(await project.run(`${TSC} --module node16 --allowJs --checkJs --skipLibCheck ${files}`)).toBe('');
  });

  test('print what their comments say', async () => {
    const { printed, promised } = await follow(page, commands, project.path);
    expect(printed).toEqual(promised);
  });
});
