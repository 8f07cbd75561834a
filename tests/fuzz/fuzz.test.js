import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from '@jest/globals';
import { TARGETS } from './targets.js';

const LIMIT_MS = 240_000;
const node = (...args) => promisify(execFile)(process.execPath, args, { cwd: import.meta.dirname });

test(
  'each target accepts its seeds, which reach more than half of its source',
  async () => {
    const { stdout } = await node('run.js', '--seconds', '0');
    const rows = [...stdout.matchAll(/^(\S+) +(\d+) +(\d+) +0 +\d+ +(\d+)\/(\d+) +0$/gm)];
    expect(rows.map(([, name]) => name)).toEqual(Object.keys(TARGETS));
    for (const [, name, executions, accepted, reached, places] of rows) {
      expect({ name, accepted, isMostlyReached: reached / places > 0.5 }).toEqual({
        name,
        accepted: executions,
        isMostlyReached: true,
      });
    }
  },
  LIMIT_MS,
);

test.each([
  [['yaml'], 'There is no target "yaml"'],
  [['--seconds', '1m'], '--seconds must be a whole number'],
  [['--replay', 'file'], '--replay needs the name of one target'],
])('the command refuses %j', async (args, words) => {
  await expect(node('run.js', ...args)).rejects.toMatchObject({ code: 2, stderr: expect.stringContaining(words) });
});
