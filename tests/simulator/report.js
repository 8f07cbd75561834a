import { KINDS } from './events.js';

const number = (value) => value.toLocaleString('en-US');

export function printSummary({ runs, counts, failures, cpuMs }) {
  for (const kind of KINDS) console.log(`${number(counts[kind] ?? 0).padStart(13)}  ${kind}`);
  const unseen = KINDS.filter((kind) => !counts[kind]).length;
  if (unseen > 0) console.log(`\n${unseen} of these ${KINDS.length} never happened.`);

  for (const failure of failures) printFailure(failure);
  const ran = runs === 1 ? '1 run' : `${number(runs)} runs`;
  console.log(`\n${ran}, ${failures.length} failed, ${(cpuMs / runs).toFixed(1)} ms of CPU each.`);
}

function printFailure({ seed, rule, message, history }) {
  console.log(`\nSeed ${seed} breaks the rule "${rule}": ${message}\n${history.join('\n')}`);
  console.log(`For all of it: npm run simulate -- --seed ${seed} --runs 1 --history`);
}

export function printHistory(seed, { rates: _, ...plan }, history) {
  console.log(`Seed ${seed}: ${JSON.stringify(plan)}\n${history.whole().join('\n')}\n`);
}
