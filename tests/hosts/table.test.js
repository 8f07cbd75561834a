import { expect, test } from '@jest/globals';
import { FRAMEWORKS } from '../adapters/frameworks.js';
import { readPage } from '../docs/pages.js';
import { HOSTS } from './hosts.js';

test("the guide's table has the cells that the behaviour suite runs on, and no others", () => {
  const [table] = /^\| Host \|.*?\n\n/ms.exec(readPage('docs/guides/hosts.md'));
  const cellsOf = (line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.replaceAll('`', '').trim());
  const [[, ...frameworks], , ...rows] = table.trim().split('\n').map(cellsOf);
  const documented = rows.flatMap(([host, ...cells]) =>
    cells.flatMap((cell, at) => (cell.match(/\d+/g) ?? []).map((version) => `${frameworks[at]} ${version} on ${host}`)),
  );

  const tested = [
    ...FRAMEWORKS.map(({ name }) => `${name} on node:http`),
    ...Object.entries(HOSTS).flatMap(([host, { frameworks }]) => frameworks.map((name) => `${name} on ${host}`)),
  ];
  expect(documented.sort()).toEqual(tested.sort());
});
