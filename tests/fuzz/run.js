// Usage: npm run fuzz -- [target…] [--seconds N] [--seed N] [--missed] [--replay FILE]
import { randomInt } from 'node:crypto';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { fuzz } from './engine/fuzz.js';
import { TARGETS } from './targets.js';

function readArguments() {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }];
  const options = { seconds: text, seed: text, replay: text, missed: flag };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const whole = (name, usual) => {
    if (/^\d{1,9}$/.test(values[name] ?? '0')) return Number(values[name] ?? usual);
    throw new Error(`--${name} must be a whole number, of at most nine digits.`);
  };
  const known = Object.keys(TARGETS);
  const unknown = positionals.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`There is no target "${unknown}". There are: ${known.join(', ')}.`);
  if (values.replay && positionals.length !== 1) throw new Error('--replay needs the name of one target.');
  return {
    names: positionals.length > 0 ? positionals : known,
    seconds: whole('seconds', values.replay ? 0 : 60),
    seed: whole('seed', randomInt(1e9)),
    replay: values.replay && readFileSync(resolve(process.env.INIT_CWD ?? '', values.replay), 'latin1'),
    showsMissed: values.missed,
  };
}

let settings;
try {
  settings = readArguments();
} catch (error) {
  console.error(error.message);
  process.exit(2);
}

const COLUMNS = ['Executions', 'Accepted', 'Large', 'CPU s', 'Coverage', 'Findings'];
const row = (name, cells) => console.log(name.padEnd(16) + cells.map((cell) => String(cell).padStart(12)).join(''));
let folder;

console.log(`Seed ${settings.seed}. Coverage is of the statements and branches in each target's source files.`);
row('Target', COLUMNS);
for (const name of settings.names) {
  let findings = 0;
  const onFinding = ({ problem, input }) => {
    folder ??= mkdtempSync(join(tmpdir(), 'ztrv-findings-'));
    const file = join(folder, `${name}-${++findings}`);
    writeFileSync(file, input, 'latin1');
    console.error(`\n${problem}\nTo repeat it: npm run fuzz -- ${name} --replay ${file}\n`);
    process.exitCode = 1;
  };
  const target = { entry: join(import.meta.dirname, 'targets', `${name}.js`), sources: TARGETS[name] };
  const {
    executions,
    accepted = '',
    large = '',
    seconds,
    places,
    missed,
  } = await fuzz(target, { ...settings, onFinding });
  const coverage = missed ? `${places - missed.length}/${places}` : 'stopped';
  row(name, [executions, accepted, large, seconds.toFixed(0), coverage, findings]);
  if (settings.showsMissed && missed) console.log(`  Not reached: ${[...new Set(missed)].sort().join(' ')}`);
}
