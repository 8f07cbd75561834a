import { relative } from 'node:path';
import { hasRedisServer } from 'harness';

/** Ends a run with one plain line, and says why tests were skipped. In CI, a skip is a failure. */
export default class SummaryReporter {
  #skipped = 0;

  onRunComplete(_contexts, results) {
    this.#skipped = results.numPendingTests + results.numTodoTests;
    if (this.#skipped > 0 && !hasRedisServer()) {
      const files = results.testResults.filter(({ numPendingTests }) => numPendingTests > 0);
      const names = new Set(files.map(({ testFilePath }) => `  ${relative('.', testFilePath)}`));
      console.log(
        `\nThere is no redis-server on PATH, so the tests that need it were skipped, in:\n${[...names].sort().join('\n')}`,
      );
      console.log('Install it with `apt-get install redis-server` or `brew install redis`.');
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
