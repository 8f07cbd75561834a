// The run behind the figures in docs/internals/testing.md:
// npm run faults -- [--seed 1] [--rounds 2 | --total-faults N] [--requests 5000 | --total-requests N]
//                   [--at-once 1] [topology…]
import { fork } from 'node:child_process';
import { parseArgs } from 'node:util';
import { hasPostgres, hasRedisServer } from 'harness';
import { TOPOLOGIES } from './fleet/topologies.js';

const FLAGS = ['seed', 'rounds', 'total-faults', 'requests', 'total-requests', 'at-once'];
const PROGRESS_EVERY_MS = 60_000;

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

function readArguments() {
  const options = Object.fromEntries(FLAGS.map((name) => [name, { type: 'string' }]));
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const given = {};
  for (const [name, text] of Object.entries(values)) {
    if (!/^\d+$/.test(text)) throw new Error(`--${name} must be a whole number.`);
    given[name] = Number(text);
  }
  const { seed = 1, rounds = 2, requests = 5000, 'at-once': atOnce = 1 } = given;
  if (atOnce === 0) throw new Error('--at-once must be at least 1.');
  for (const [each, total] of [
    ['rounds', 'total-faults'],
    ['requests', 'total-requests'],
  ]) {
    if (each in given && total in given) throw new Error(`Give --${each} or --${total}, not both.`);
  }

  const known = Object.keys(TOPOLOGIES);
  const names = positionals.length > 0 ? positionals : known;
  if (!names.every((name) => known.includes(name))) throw new Error(`The topologies are ${known.join(', ')}.`);
  if (names.includes('postgres') && !hasPostgres()) throw new Error('Install PostgreSQL, or name other topologies.');
  if (names.some((name) => ['redis', 'sentinel', 'cluster'].includes(name)) && !hasRedisServer()) {
    throw new Error('Put redis-server on PATH, or name other topologies.');
  }

  const shareOf = (flag) => (flag in given ? Math.ceil(given[flag] / names.length) : undefined);
  const size = { seed, rounds, faults: shareOf('total-faults'), requests: shareOf('total-requests') ?? requests };
  return { names, atOnce, size };
}

const { names, atOnce, size } = readArguments();
const progress = new Map();
const results = [];

function runOn(name) {
  const child = fork(new URL('one-store.js', import.meta.url), [JSON.stringify({ name, ...size })]);
  child.on('message', (message) => {
    if (message.progress) return progress.set(name, message.progress);
    const { figures, wrong } = message.result;
    results.push(message.result);
    console.log(figures);
    for (const [check, { count, such }] of Object.entries(wrong)) {
      console.error(`WRONG on ${name}: ${count} ${check}, such as ${JSON.stringify(such)}`);
    }
  });
  return new Promise((resolve) => child.once('close', resolve)).then(() => progress.delete(name));
}

setInterval(() => {
  const states = [...progress].map(([name, { requests, faults }]) => `${name} ${requests}/${faults}`);
  console.error(`Requests/faults after ${Math.round(process.uptime())} s: ${states.join(', ')}`);
}, PROGRESS_EVERY_MS).unref();

// A store spends much of its run waiting out faults, and another can use the processors meanwhile. The last in the
// list take longest, so they start first.
const waiting = [...names];
await Promise.all(
  Array.from({ length: Math.min(atOnce, names.length) }, async () => {
    while (waiting.length > 0) await runOn(waiting.pop());
  }),
);

const total = (figureOf) => sum(results.map(({ figures }) => figureOf(figures) ?? 0));
const cases = (...checks) => sum(results.flatMap(({ wrong }) => checks.map((check) => wrong[check]?.count ?? 0)));
const failedChecks = sum(results.map(({ wrong }) => Object.keys(wrong).length));
const serverErrors = total(({ answers }) => answers.server_error);
console.log(
  `Total: ${results.length} of ${names.length} stores finished in ${Math.round(process.uptime())} s, with ` +
    `${total(({ requests }) => requests)} requests, ${total(({ faults }) => faults)} faults and ` +
    `${total(({ books }) => books.charges)} charges. Run twice: ${cases('mandatesRunTwice', 'purchasesChargedTwice')}. ` +
    `Left unlisted: ${cases('chargesLeftUnlisted')}. Failed checks: ${failedChecks}. Server errors: ${serverErrors}.`,
);
if (results.length < names.length || failedChecks + serverErrors > 0) process.exitCode = 1;
