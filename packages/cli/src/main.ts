import { createRequire } from 'node:module';
import { Command } from 'commander';
import { keygenCommand } from './commands/keygen.js';
import { EXIT, reportFailure } from './output.js';

const { version } = createRequire(import.meta.url)('../package.json');

const program = new Command('ztrv')
  .description('Verifies agent payment mandates, so that one authorisation runs the handler at most once.')
  .version(version)
  .addHelpText('after', '\nExit codes: 0 yes, 1 no (refused, unhealthy, not found), 2 the command could not be done.')
  .exitOverride();

for (const define of [keygenCommand]) define(program);

await program.parseAsync().catch((error) => {
  process.exitCode = error.exitCode === 0 ? EXIT.yes : EXIT.failed;
  // Commander has printed its own.
  if (!String(error.code).startsWith('commander.')) reportFailure(error);
});
