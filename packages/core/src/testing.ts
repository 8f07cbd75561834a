/**
 * The contract of a store, as a suite for any test runner.
 *
 * @module @ztrv/core/testing
 */
export { checkStore } from './testing/check-store.js';
