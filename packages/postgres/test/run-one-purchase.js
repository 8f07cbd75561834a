import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const PROGRAM = fileURLToPath(new URL('one-purchase.js', import.meta.url));

/** Resolves to how the program ended. One that hangs gets SIGTERM, and has no code. */
export function runOnePurchase(setup) {
  return new Promise((resolve) => {
    const child = execFile(process.execPath, [PROGRAM, JSON.stringify(setup)], { timeout: 50_000 }, (_, out, errors) =>
      resolve({ code: child.exitCode, output: out + errors }),
    );
  });
}
