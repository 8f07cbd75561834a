// The tests use the built packages, as a user would.
const common = { rootDir: import.meta.dirname, transform: {}, setupFiles: ['./support/clean-environment.js'] };

export default {
  rootDir: import.meta.dirname,
  testTimeout: 60_000,
  maxWorkers: 2,
  reporters: ['default', './support/summary-reporter.js'],
  projects: [
    { ...common, displayName: 'node', testMatch: ['<rootDir>/**/*.test.js'] },
    {
      // The tests of core again, on the build that has only Web APIs.
      ...common,
      displayName: 'portable',
      testMatch: ['<rootDir>/core/**/*.test.js'],
      testPathIgnorePatterns: ['\\.node\\.test\\.js$'],
      moduleNameMapper: { '^@ztrv/core$': '<rootDir>/../packages/core/dist/web/index.js' },
    },
  ],
};
