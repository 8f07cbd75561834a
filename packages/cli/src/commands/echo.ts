import { once } from 'node:events';
import { createServer } from 'node:http';
import type { Command } from 'commander';
import { port } from '../flags.js';
import { listen } from '../listen.js';
import { jsonFlag, printLine } from '../output.js';

export function echoCommand(program: Command): void {
  program
    .command('echo')
    .summary('stand in for a backend, to try the gateway')
    .description('Answers every request on loopback with how many it has had, and its ZTRV-Verified-* headers.')
    .requiredOption('--port <number>', 'where to listen; 0 takes any free port', port)
    .addOption(jsonFlag())
    .action(echo);
}

async function echo(flags: { port: number; json?: boolean }): Promise<void> {
  let count = 0;
  const server = createServer(({ method, url: target, headers }, response) => {
    const verified = Object.entries(headers).filter(([name]) => name.startsWith('ztrv-verified-'));
    response.setHeader('content-type', 'application/json');
    response.end(`${JSON.stringify({ count: ++count, method, target, ...Object.fromEntries(verified) }, null, 2)}\n`);
  });
  const url = await listen(server, flags.port);
  printLine(flags, { url }, `Echoing on ${url}`);
  await once(server, 'close');
}
