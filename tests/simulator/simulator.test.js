// The simulator replaces its process's clock and timers, so these tests run it as a command.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { EVENTS, FAULTS } from './events.js';
import { BUGS } from './planted/bugs.js';
import { modulesWith } from './planted/plant.js';

function simulate(flags, env = {}) {
  const args = [join(import.meta.dirname, 'main.js'), ...flags.split(' ')];
  const options = { encoding: 'utf8', env: { ...process.env, ...env }, maxBuffer: 2 ** 26 };
  return spawnSync(process.execPath, args, options);
}

/** The histories in the output of `--history`. */
const historiesIn = ({ stdout }) => stdout.split('\n\n').filter((part) => part.startsWith('Seed '));

const countsIn = ({ stdout }) =>
  Object.fromEntries([...stdout.matchAll(/^ +([\d,]+) {2}(.+)$/gm)].map(([, count, kind]) => [kind, count]));

test('a batch keeps the promise, and meets every fault and every kind of event', () => {
  const batch = simulate('--seed 1 --runs 1000');
  expect(batch.stdout).toContain('1,000 runs, 0 failed');
  expect(batch.status).toBe(0);
  const counts = countsIn(batch);
  expect([...Object.keys(FAULTS), ...EVENTS].filter((kind) => (counts[kind] ?? '0') === '0')).toEqual([]);
}, 180_000);

test.each([
  [81510, 'a call resumes long after the one that it waited for has sent nothing'],
  [89792, 'a late decline meets a half-made retry and a loss of data'],
  [1012309, 'the id of a forgotten attempt comes again, and stops between two guards'],
  [1069936, 'a call that has sent one purchase waits for the next, which is never sent'],
  [1083358, 'a refunded purchase is forgotten, and is counted again in full'],
  [1338046, 'a handler lists its lost attempt again, after the merchant has reconciled'],
  [1632861, "a cron job's clock is behind that of the last question"],
  [1638966, 'a late handler tracks after the store has forgotten its release'],
])('seed %i, which few others resemble, keeps the promise: %s', (seed) => {
  expect(simulate(`--seed ${seed} --runs 1`).stdout).toContain('1 run, 0 failed');
});

test('a seed has one history, whatever ran before it and whatever the variables say', () => {
  const histories = historiesIn(simulate('--seed 1 --runs 60 --history'));
  expect(new Set(histories.map((history) => history.replace(/^.*/, ''))).size).toBe(60);

  const elsewhere = { TZ: 'Asia/Tokyo', ZTRV_AGENT_AUTH: 'required' };
  expect(historiesIn(simulate('--seed 21 --runs 40 --history', elsewhere))).toEqual(histories.slice(20));
  const longest = histories.toSorted((one, other) => other.length - one.length)[0];
  expect(historiesIn(simulate(`--seed ${histories.indexOf(longest) + 1} --runs 1 --history`))).toEqual([longest]);
});

test('jobs share the seeds, and count what one process would', () => {
  const [alone, shared] = [simulate('--seed 5 --runs 21'), simulate('--seed 5 --runs 21 --jobs 2')];
  expect(shared.stdout).toContain('21 runs, 0 failed');
  expect(Number(countsIn(alone)['handler: runs'])).toBeGreaterThan(0);
  expect(countsIn(shared)).toEqual(countsIn(alone));
});

test.each(BUGS.map((bug) => [bug.name, bug]))('a bug can still be planted: %s', (_, bug) => {
  expect(modulesWith(bug)).not.toEqual(modulesWith({ edits: [] }));
});

test('a plant that fits no place, or several, is an error', () => {
  const plant = (text) => () => modulesWith({ name: 'Stale', edits: [['core/ledger/payment/id.ts', text, '']] });
  expect(plant('no such text')).toThrow('The bug "Stale" cannot be planted');
  expect(plant('generation')).toThrow('The bug "Stale" cannot be planted');
});

test('--planted fails if it misses a bug, and names the seed of each that it catches', () => {
  const { status, stdout } = simulate('--planted --runs 8');
  expect(stdout).toMatch(/^caught .+\n +seed \d+, rule "/m);
  expect(stdout).toMatch(/^MISSED /m);
  expect(status).toBe(1);
});

test.each([
  ['--runs 0', '--runs must be a whole number'],
  ['--seed x', '--seed must be a whole number'],
  ['--seed 4294967295 --runs 2', 'The last seed is'],
  ['--jobs 2 --history', '--jobs goes with neither'],
  ['--sed 1', "Unknown option '--sed'"],
])('%s is refused', (flags, reason) => {
  expect(simulate(flags)).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) });
});
