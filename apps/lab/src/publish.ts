// Puts a run's figures and its chart into docs/internals/performance.md. Usage: publish.js [results folder] [docs folder]
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BYTES } from './benchmarks/bytes.js';
import type { Figure } from './benchmarks/figure.js';
import type { BenchResults } from './benchmarks/index.js';
import type { LabResults } from './experiments/index.js';
import { asSvg } from './report/charts.js';
import { sectionsOf } from './report/sections.js';
import { sizing } from './report/sizing.js';
import { latencyChart } from './report/speed.js';
import { asMarkdown, describe } from './report/table.js';
import { targetsTable } from './report/targets.js';
import { fail, RESULTS_FOLDER } from './run.js';

const [from = RESULTS_FOLDER, docs = fileURLToPath(new URL('../../../docs/internals', import.meta.url))] =
  process.argv.slice(2);
const pagePath = join(docs, 'performance.md');
let page = readFileSync(pagePath, 'utf8');

function read<Results>(name: string): Results | undefined {
  return existsSync(join(from, name)) ? JSON.parse(readFileSync(join(from, name), 'utf8')) : undefined;
}

/** Replaces what stands between `<!-- name -->` and `<!-- end -->`. */
function fill(name: string, ...paragraphs: string[]): void {
  const place = new RegExp(`(?<=<!-- ${name} -->)[^]*?(?=<!-- end -->)`);
  if (!place.test(page)) fail(`${pagePath} has no "<!-- ${name} -->" with an "<!-- end -->" after it.`);
  page = page.replace(place, () => `\n${paragraphs.join('\n\n')}\n`);
}

const lab = read<LabResults>('lab.json');
const bench = read<BenchResults>('bench.json');
if (!lab && !bench) fail(`${from} has neither lab.json nor bench.json. Run "npm run lab" or "npm run bench" first.`);

function tableOf({ what }: Figure): string {
  if (Object.values(BYTES).some((name) => what.startsWith(name))) return 'Sizes';
  return what.includes('PostgreSQL') ? 'PostgreSQL' : 'Targets';
}

if (bench) {
  for (const name of ['Targets', 'PostgreSQL', 'Sizes']) {
    const figures = bench.figures.filter((figure) => tableOf(figure) === name);
    if (figures.length > 0) fill(name, describe(bench.conditions), asMarkdown(targetsTable(figures)));
  }
}
if (lab) {
  fill('Conditions', describe(lab.conditions));
  for (const { title, method, table } of sectionsOf(lab)) fill(title, method, asMarkdown(table));
  const estimate = lab.headline && bench && sizing(lab.headline, bench.figures);
  if (estimate) fill('Sizing', asMarkdown(estimate));
  if (lab.latency) {
    writeFileSync(join(docs, 'performance.svg'), asSvg(latencyChart(lab.latency)));
    fill('Chart', '![p50, p99 and mean verification time at each offered rate](performance.svg)');
  }
}
writeFileSync(pagePath, page);
console.log(`Wrote ${pagePath}.`);
