import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { bundle, pathTo } from './workerd.js';

const WORKER = pathTo('programs/minimal.js');

test('a Worker with @ztrv/hono holds no ioredis and no Node module', async () => {
  const { code, inputs } = await bundle(WORKER);

  expect(inputs).toContainEqual(expect.stringMatching(/redis\/dist\/web\//));
  expect(inputs.filter((path) => /ioredis|\/(core|redis)\/dist\/(esm|cjs)\//.test(path))).toEqual([]);
  expect(code).not.toMatch(/\b(from|import|require)\s*\(?["']node:/);
});

test('that Worker, with Hono and the Redis store, is under 150 KiB, minified and gzipped', async () => {
  const { code } = await bundle(WORKER, { minify: true });
  expect(gzipSync(code).length).toBeLessThan(150 * 1024);
});

test("a bundler for another edge runtime is not sent to look for Cloudflare's sockets", async () => {
  const { code, inputs } = await bundle(WORKER, { conditions: ['edge-light'], external: [] });

  expect(inputs).toContainEqual(expect.stringMatching(/redis\/dist\/web\//));
  expect(code).toMatch(/import\(\s*\/\* webpackIgnore: true \*\/\s*\/\* @vite-ignore \*\//);
});
