import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { afterAll } from '@jest/globals';
import { MERCHANT_ID, user } from '../../../tests/adapters/behaviour/buyer.js';

export const BIN = fileURLToPath(new URL('../bin/ztrv.js', import.meta.url));

/** The settings and the context under which the suite's `payment()` is good. */
export const SETTINGS = { ZTRV_MERCHANT_ID: MERCHANT_ID, ZTRV_JWKS: JSON.stringify(user.publicKey) };
export const TERMS = ['--agent-id', 'agent-1', '--task-id', 'task-1', '--scope', 'POST /pay'];

/** A directory for one file's tests, in which `ztrv` runs. */
export function workplace(usualEnvironment = {}) {
  const directory = mkdtempSync(join(tmpdir(), 'ztrv-cli-'));
  afterAll(() => rmSync(directory, { recursive: true, force: true }));

  return {
    directory,
    write(name, content) {
      const isData = typeof content === 'string' || Buffer.isBuffer(content);
      writeFileSync(join(directory, name), isData ? content : JSON.stringify(content));
      return join(directory, name);
    },
    async ztrv(args, { input, env, bin = BIN } = {}) {
      const options = { cwd: directory, env: { ...process.env, ...usualEnvironment, ...env } };
      const child = spawn(process.execPath, [bin, ...args], options);
      child.stdin.on('error', () => {}).end(input);
      const [stdout, stderr, [exit]] = await Promise.all([
        text(child.stdout),
        text(child.stderr),
        once(child, 'close'),
      ]);
      return { exit, stdout, stderr, json: args.includes('--json') ? JSON.parse(stdout) : undefined };
    },
  };
}
