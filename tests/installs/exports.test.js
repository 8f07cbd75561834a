import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from '@jest/globals';
import { publishedPackages } from '../../scripts/lib/packages.js';
import { PUBLIC_EXPORTS } from './public-exports.js';
import { RELEASED_EXPORTS } from './released-exports.js';

const require = createRequire(import.meta.url);

/** Every name that an entry's declaration file exports, whether a value or a type. */
function declaredBy(specifier) {
  const text = readFileSync(require.resolve(specifier).replace(/\.js$/, '.d.ts'), 'utf8');
  expect(text).not.toMatch(/^export (type )?\*/m);
  const listed = [...text.matchAll(/^export (?:type )?\{(.*?)\}/gms)].flatMap(
    (list) => list[1].match(/\w+(?=\s*(,|$))/g) ?? [],
  );
  const defined = [...text.matchAll(/^export (?:declare )?\w+ (\w+)/gm)].map((definition) => definition[1]);
  return [...new Set([...listed, ...defined])].sort();
}

test('every public entry is pinned', () => {
  const subpaths = publishedPackages().flatMap((published) => published.subpaths);
  expect(subpaths.sort()).toEqual(Object.keys(PUBLIC_EXPORTS).sort());
});

test.each(Object.entries(RELEASED_EXPORTS))('@ztrv/%s still has every name that was released', (subpath, released) => {
  expect(PUBLIC_EXPORTS[subpath]).toEqual({
    values: expect.arrayContaining(released.values),
    types: expect.arrayContaining(released.types),
  });
});

describe.each(Object.entries(PUBLIC_EXPORTS))('@ztrv/%s', (subpath, { values, types }) => {
  test('exports the pinned values, to import and to require', async () => {
    expect(Object.keys(await import(`@ztrv/${subpath}`)).sort()).toEqual(values);
    expect(Object.keys(require(`@ztrv/${subpath}`)).sort()).toEqual(values);
  });

  test('declares those and the pinned types', () => {
    expect(declaredBy(`@ztrv/${subpath}`)).toEqual([...values, ...types].sort());
  });
});
