import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { freePort, startProcess } from 'harness';
import { eventually } from '../support/eventually.js';
import { blocksIn } from './pages.js';

/** The pages that a reader pastes from, with the commands that run their files. */
export const WALKTHROUGHS = [
  ['README.md', ['node first.mjs']],
  ['docs/guides/first-payment.md', commandsIn('docs/guides/first-payment.md')],
];

/** The project that a page is followed in has its packages already. */
function commandsIn(page) {
  const blocks = blocksIn(page).filter(({ language, code }) => language === 'sh' && !code.includes('npm install'));
  return blocks.map(({ code }) => code.trim());
}

/**
 * Saves a page's files and runs the commands, as its reader would, but on a free port. `shop.mjs` is left running until
 * the end. Resolves to the lines that were printed, and those that the comments after `console.log` promise.
 */
export async function follow(page, commands, cwd, adapt = (code) => code) {
  const port = await freePort();
  const files = blocksIn(page).filter(({ file }) => file);
  for (const { file, code } of files) writeFileSync(join(cwd, file), adapt(code).replace(/\b3000\b/g, port));
  const promised = files.flatMap(({ code }) =>
    [...code.matchAll(/^console\.log.* \/\/ (.+)$/gm)].map(([, line]) => line),
  );

  let [output, shop] = [''];
  try {
    for (const command of commands) {
      if (command.endsWith('shop.mjs')) {
        shop = await startProcess('sh', ['-c', `echo started; exec env ${command}`], { cwd, ready: /started/ });
        await eventually(() => fetch(`http://localhost:${port}`));
      } else {
        output += (await promisify(execFile)('sh', ['-c', command], { cwd })).stdout;
      }
    }
  } finally {
    await shop?.stop();
  }
  return { printed: output.trim().split('\n'), promised };
}
