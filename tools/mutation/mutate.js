// npm run mutate -- [folder, file or file:from-to in packages/core/src]... [--force] [--budget ms] [--concurrency n]
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Stryker } from '@stryker-mutator/core';
import { TESTS_LEFT_OUT, TOO_SLOW, testFiles } from './tests.js';

const SOURCE = 'packages/core/src/';
const FOLDERS = ['checks', 'formats', 'ledger', 'agent-auth'];
const REPORTS = 'coverage/mutation';

const root = join(import.meta.dirname, '../..');
const incrementalFile = join(root, REPORTS, 'incremental.json');

function stop(message) {
  console.error(message);
  process.exit(2);
}

function readArguments() {
  const options = {
    force: { type: 'boolean', default: false },
    budget: { type: 'string', default: '1000' },
    concurrency: { type: 'string', default: '2' },
  };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return stop(error.message);
  }
}

function countOf(name, text) {
  return /^[1-9]\d*$/.test(text) ? Number(text) : stop(`--${name} must be a whole number above 0, not "${text}".`);
}

function patternOf(given) {
  const path = SOURCE + given.replace(/^\.\//, '').replace(SOURCE, '').replace(/\/$/, '');
  if (existsSync(path.replace(/:[\d:-]+$/, ''))) return path.includes('.ts') ? path : `${path}/**/*.ts`;
  return stop(`There is no ${path}. Name folders or files in ${SOURCE}, such as "ledger" or "checks/money.ts".`);
}

process.chdir(root);
const { values, positionals } = readArguments();

await new Stryker({
  mutate: (positionals.length > 0 ? positionals : FOLDERS).map(patternOf),
  plugins: [join(import.meta.dirname, 'runner/plugin.js')],
  testRunner: 'loaded',
  loaded: {
    root,
    files: testFiles(),
    leftOut: `${TESTS_LEFT_OUT.source}|${TOO_SLOW.source}`,
    budgetMs: countOf('budget', values.budget),
    earlierReport: incrementalFile,
  },
  buildCommand: 'node tools/mutation/build.js',
  ignorePatterns: ['dist', '.turbo', 'coverage', '/api-reference', '/tarballs'],
  // Stryker would read it with the compiler API, which TypeScript 7 does not have.
  tsconfigFile: 'none',
  disableTypeChecks: false,
  cleanTempDir: 'always',
  concurrency: countOf('concurrency', values.concurrency),
  // The runner itself finds a test that waits or loops for ever. This is only the last resort.
  timeoutMS: 120_000,
  dryRunTimeoutMinutes: 20,
  // Node never unloads a module, so each fresh copy of the tests takes more memory.
  maxTestRunnerReuse: 1000,
  warnings: { slow: false },
  incremental: true,
  incrementalFile,
  force: values.force,
  reporters: ['progress', 'clear-text', 'html'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  htmlReporter: { fileName: `${REPORTS}/index.html` },
  thresholds: { high: 95, low: 90, break: 90 },
}).runMutationTest();
