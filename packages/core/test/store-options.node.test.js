import { expect, test } from '@jest/globals';
import { readDeadlineMs, readStoreOptions, withDeadline } from '@ztrv/core/store';

function readTable(value = 'records') {
  if (typeof value !== 'string') throw new Error('it must be the name of a table');
  return value;
}
const read = (options) => readStoreOptions('myStore', options, { table: readTable, deadlineMs: readDeadlineMs });

test.each([undefined, {}, { table: undefined }])('options of %j give the defaults', (options) => {
  expect(read(options)).toEqual({ table: 'records', deadlineMs: 1000 });
});

test('each option is what its reader returns', () => {
  expect(read({ table: 'spent', deadlineMs: 250 })).toEqual({ table: 'spent', deadlineMs: 250 });
});

test("a reader's error names the store and the option, and keeps its reason apart", () => {
  expect(() => read({ table: 7 })).toThrow(
    expect.objectContaining({
      message: 'ztrv: myStore(): for "table", it must be the name of a table.',
      reason: 'it must be the name of a table',
    }),
  );
});

test('a misspelt option is an error that lists the real ones', () => {
  expect(() => read({ deadline: 250 })).toThrow('it takes an object with table, deadlineMs, and no "deadline".');
});

test.each([[null], ['postgres://user:secret@db'], [[]]])('%j is no object of options, and is not quoted', (options) => {
  expect(() => read(options)).toThrow(/^ztrv: myStore\(\): it takes an object with table, deadlineMs\.$/);
});

test.each([0, -1, 1.5, '250', null, Number.NaN, Number.POSITIVE_INFINITY])('%p is no deadline', (deadlineMs) => {
  expect(() => read({ deadlineMs })).toThrow('for "deadlineMs", it must be a whole number above 0');
});

test('withDeadline settles as the work does, or else with the error for lateness', async () => {
  const late = () => new Error('late');
  await expect(withDeadline(10_000, Promise.resolve('rows'), late)).resolves.toBe('rows');
  await expect(withDeadline(10_000, Promise.reject(new Error('failed')), late)).rejects.toThrow('failed');
  await expect(withDeadline(1, new Promise(() => {}), late)).rejects.toThrow('late');
});
