import { afterAll, beforeAll, expect, jest, test } from '@jest/globals';
import { signed } from './buyer.js';
import { said } from './merchant.js';

/** Shorter runs of base64url could be words. */
const PIECE = 16;

export function listenToConsole() {
  const spies = [];
  beforeAll(() => {
    for (const level of ['log', 'info', 'warn', 'error']) {
      spies.push(jest.spyOn(console, level).mockImplementation((...parts) => said.push(parts.join(' '))));
    }
  });
  afterAll(() => {
    for (const spy of spies) spy.mockRestore();
  });
}

/** Reads what the tests before it were told, so it is defined last. */
export function keepsMandatesSecret() {
  test('no refusal, log line or event holds any part of a mandate', () => {
    const pieces = new Set();
    for (const word of said.splice(0).flatMap((text) => text.match(/[\w-]+/g) ?? [])) {
      for (let at = 0; at + PIECE <= word.length; at++) pieces.add(word.slice(at, at + PIECE));
    }
    expect(pieces).toContain('mandate_replayed');

    const leaked = [...signed].filter((mandate) =>
      [...mandate].some((_, at) => pieces.has(mandate.slice(at, at + PIECE))),
    );
    signed.clear();
    expect(leaked).toEqual([]);
  });
}
