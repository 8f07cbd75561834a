import { expect, test } from '@jest/globals';
import { follow, WALKTHROUGHS } from './follow.js';
import { forWorkspace, temporaryProject } from './pages.js';

const project = temporaryProject();

test.each(WALKTHROUGHS)('the files of %s print what their comments say', async (page, commands) => {
  const { printed, promised } = await follow(page, commands, project, forWorkspace);
  expect(promised).toContain('mandate_replayed');
  expect(printed).toEqual(promised);
});
