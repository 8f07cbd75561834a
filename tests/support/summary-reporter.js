import { relative } from 'node:path';
import { hasPgBouncer, hasPostgres, hasRedisServer } from 'harness';

const PROGRAMS = [
  { name: 'redis-server', isThere: hasRedisServer, debian: 'redis-server', brew: 'redis' },
  { name: 'PostgreSQL', isThere: hasPostgres, debian: 'postgresql', brew: 'postgresql' },
  { name: 'PgBouncer', isThere: hasPgBouncer, debian: 'pgbouncer', brew: 'pgbouncer' },
];

/** Ends a run with one plain line, and says why tests were skipped. In CI, a skip is a failure. */
export default class SummaryReporter {
  #skipped = 0;

  onRunComplete(_contexts, results) {
    this.#skipped = results.numPendingTests + results.numTodoTests;
    const missing = this.#skipped > 0 ? PROGRAMS.filter(({ isThere }) => !isThere()) : [];
    if (missing.length > 0) {
      const all = (field, separator) => missing.map((program) => program[field]).join(separator);
      const files = results.testResults.filter(({ numPendingTests }) => numPendingTests > 0);
      const names = new Set(files.map(({ testFilePath }) => `  ${relative('.', testFilePath)}`));
      console.log(
        `\nThere is no ${all('name', ' and no ')} here, so tests were skipped in:\n${[...names].sort().join('\n')}`,
      );
      console.log(`To run them: \`apt-get install ${all('debian', ' ')}\` or \`brew install ${all('brew', ' ')}\`.`);
    }
    const failed = results.numFailedTests + results.numRuntimeErrorTestSuites;
    console.log(
      `\n${results.numPassedTests} passed, ${failed} failed${this.#skipped > 0 ? `, ${this.#skipped} skipped` : ''}`,
    );
  }

  getLastError() {
    return process.env.CI === 'true' && this.#skipped > 0 ? new Error('CI must skip no test.') : undefined;
  }
}
