import type { AttemptRecord, Verifier } from '@ztrv/core';
import { verifierOf } from '@ztrv/core/internal';
import { type Command, InvalidArgumentError } from 'commander';
import { AS_OPERATOR, addSettings, openEngine, readConfiguration } from '../configuration.js';
import { repeated, wholeNumber } from '../flags.js';
import { parseJson, readBytes, readText } from '../input.js';
import { EXIT, jsonFlag, print, table } from '../output.js';

interface Flags {
  config?: string;
  json?: boolean;
  reuse?: boolean;
  force?: boolean;
  status?: number;
  header?: [string, string][];
  body?: string;
}

/** Resolves to why it was not done, if it was not. */
type Change = (verifier: Verifier, record: AttemptRecord, flags: Flags) => Promise<string | undefined>;

const NO_RECORD = 'There is no record of that attempt. It has expired, or is in another store.';
const STILL_RUNNING = 'The attempt may still be running. Wait until its outcome is completed or unknown.';
const ANSWERED = 'The attempt was answered, so it may have been charged. If you know that it was not, add --force.';

export function recordCommands(program: Command): void {
  const record = program.command('record').description('look up, settle or release an attempt');
  const define = (name: string, description: string, change?: Change) =>
    addSettings(record.command(name).description(description).addOption(jsonFlag()), ['store'])
      .argument('<id>', 'the attempt, as in ZTRV-Verified-Id, or "-" for standard input')
      .action((id: string, flags: Flags) => onRecord(id, flags, change));

  define('show', 'say what became of an attempt');
  define('settle', 'give an attempt whose outcome is unknown the answer that its retries get', settle)
    .requiredOption('--status <code>', "the answer's HTTP status", wholeNumber(200, 599))
    .option('--body <body>', 'its body: JSON, a file, or "-" for standard input')
    .option('--header <line>', 'such as "Content-Type: text/plain" (default: JSON); repeatable', repeated(header));
  define('release', 'say that an attempt charged nothing, which frees its purchase', release)
    .option('--reuse', 'let the same mandate be sent again')
    .option('--force', 'release it although its handler answered');

  const lift = program
    .command('lift-reset')
    .summary('end the refusals with store_reset')
    .description('Ends the refusals with store_reset. Whatever Redis forgot can then be spent again.')
    .addOption(jsonFlag());
  addSettings(lift, ['store']).action((flags: Flags) =>
    withVerifier(flags, async (verifier) => {
      await verifier.liftReset();
      print(flags, { ok: true }, ['No reset is in force now.']);
    }),
  );
}

async function onRecord(given: string, flags: Flags, change: Change | undefined): Promise<void> {
  // A refusal names the id at the end of a sentence.
  const id = (given === '-' ? await readText('-', 'The id') : given.trim()).replace(/^"|[".]+$/g, '');
  await withVerifier(flags, async (verifier) => {
    const before = await verifier.inspect(id);
    const isBusy = change && before?.outcome === 'running';
    const message = !before ? NO_RECORD : isBusy ? STILL_RUNNING : await change?.(verifier, before, flags);
    const record = change && !message ? await verifier.inspect(id) : before;

    const rows = Object.entries({
      ...record,
      startedAt: record?.startedAt && new Date(record.startedAt).toISOString(),
    });
    const lines = table(rows.flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]])));
    print(flags, { ok: !message, message, ...record }, message ? [...lines, message] : lines);
    if (message) process.exitCode = EXIT.no;
  });
}

const release: Change = async (verifier, { id, state, outcome }, { reuse, force }) => {
  if (state === 'spent' && outcome === 'completed' && !force) return ANSWERED;
  return (await verifier.release(id, { reuse })) ? undefined : NO_RECORD;
};

const settle: Change = async (verifier, { id, outcome }, { status, header: given, body: source }) => {
  const headers = new Headers(given);
  const body = source && (/^\s*[{[]/.test(source) ? Buffer.from(source) : await readBytes(source, '--body'));
  if (body && !headers.has('content-type')) {
    parseJson(body.toString(), 'A --body without a Content-Type --header');
    headers.set('content-type', 'application/json');
  }
  if (await verifier.settle(id, new Response(body ? new Uint8Array(body) : null, { status, headers })))
    return undefined;
  return outcome === 'completed'
    ? 'The attempt has another answer, which stands.'
    : 'The attempt has no Idempotency-Key in force, so no retry can ask for an answer.';
};

async function withVerifier(flags: Flags, work: (verifier: Verifier) => Promise<void>): Promise<void> {
  const configuration = await readConfiguration(flags);
  if (!configuration.options.store) {
    throw new Error("Give --redis-url or ZTRV_REDIS_URL. Records in another process's memory cannot be reached.");
  }
  // An id names its record in full, so it does not matter who this is or whom it trusts.
  const nobody = { merchantId: 'operator', keys: () => undefined };
  const verifier = verifierOf(openEngine(configuration, { ...AS_OPERATOR, ...nobody }));
  await work(verifier).finally(verifier.close);
}

function header(line: string): [string, string] {
  const [, name, value] = /^\s*([\w-]+):\s*([ -~]*)$/.exec(line) ?? [];
  if (name === undefined || value === undefined) throw new InvalidArgumentError('It must be "Name: value".');
  return [name, value];
}
