// The real guard, ledger, reconciler and payingFetch, in a world where one seed gives one run. Begin at run.js.
//   machine/  time, order and chance, in place of the host's
//   world/    the store, the network, the processor and the wallet, with their faults
//   actors/   those who use the product
//   model/    the promise, and the rules that hold each run to it
//   planted/  bugs that the rules must catch
import { parseArgs } from 'node:util';
import { runBatch } from './batch.js';
import { runInJobs } from './jobs.js';
import { huntPlantedBugs } from './planted/hunt.js';
import { loadProduct } from './product.js';
import { printHistory, printSummary } from './report.js';

const USAGE = `npm run simulate -- [options]

  --seed N    The first seed. Each run has the next. Default: 1.
  --runs N    How many runs. Default: 1000. With --planted, the most for each bug. Default: 20000.
  --jobs N    How many processes share the runs. Default: 1.
  --history   Print all that happens in each run.
  --planted   Plant each known bug in a copy of the built packages, and fail unless every one is caught.`;

const SEEDS = 2 ** 32;

function readOptions() {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }];
  const options = { seed: text, runs: text, jobs: text, history: flag, planted: flag, help: flag };
  const { values } = parseArgs({ options });
  const whole = (name, byDefault, least) => {
    const given = values[name] ?? String(byDefault);
    if (/^\d+$/.test(given) && Number(given) >= least) return Number(given);
    throw new Error(`--${name} must be a whole number, ${least} or more.`);
  };
  const [seed, runs, jobs] = [
    whole('seed', 1, 0),
    whole('runs', values.planted ? 20_000 : 1000, 1),
    whole('jobs', 1, 1),
  ];
  if (seed + runs > SEEDS) throw new Error(`The last seed is ${SEEDS - 1}.`);
  if (jobs > 1 && (values.history || values.planted)) {
    throw new Error('--jobs goes with neither --history nor --planted.');
  }
  return { ...values, seed, runs, jobs };
}

async function simulate(options) {
  const batch =
    options.jobs > 1
      ? await runInJobs(options)
      : await runBatch(await loadProduct(), options, options.history ? printHistory : undefined);
  printSummary(batch);
  return batch.failures.length === 0;
}

let options;
try {
  options = readOptions();
} catch (error) {
  console.error(`${error.message}\n\n${USAGE}`);
  process.exit(2);
}

if (options.help) console.log(USAGE);
else process.exitCode = (await (options.planted ? huntPlantedBugs(options) : simulate(options))) ? 0 : 1;
