import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { removeStaleChunks } from '../../scripts/lib/stale-chunks.js';

const folder = mkdtempSync(join(tmpdir(), 'ztrv-chunks-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('a build keeps the chunks that its entries load, and no others', () => {
  const kept = {
    'chunk-A.js': 'require("./chunk-B.js");',
    'chunk-B.js': '',
    'chunk-B.js.map': '',
    'index.d.ts': '',
    'index.js': 'import "./chunk-A.js";',
  };
  const stale = { 'chunk-C.js': 'import "./chunk-D.js";', 'chunk-C.js.map': '', 'chunk-D.js': '' };
  for (const [name, text] of Object.entries({ ...kept, ...stale })) writeFileSync(join(folder, name), text);

  removeStaleChunks(folder);
  expect(readdirSync(folder).sort()).toEqual(Object.keys(kept));
});
