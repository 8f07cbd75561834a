import { html, raw } from 'hono/html';
import type { LabResults } from '../experiments/index.js';
import { asSvg } from './charts.js';
import type { Section } from './section.js';
import { sectionsOf } from './sections.js';
import { describe } from './table.js';

const STYLE = `
body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem; font: 15px/1.5 system-ui, sans-serif; color: #1c2430; background: #fff }
h2 { margin: 2.5rem 0 0 }
.table { overflow-x: auto }
table { width: 100%; border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums }
th, td { padding: .35rem .6rem; border-bottom: 1px solid #dde2e8; text-align: right; vertical-align: bottom }
tr > :first-child { text-align: left; white-space: nowrap }
figure { margin: 1.5rem 0 }
svg { max-width: 100%; height: auto }`;

/** One file, which fetches nothing and runs nothing. */
export function htmlReport(results: LabResults): string {
  return String(html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>ZTRV lab report</title>
<style>${raw(STYLE)}</style>
<h1>ZTRV lab report</h1>
<p>${describe(results.conditions)} A figure is from this run unless it is labelled as the paper's.</p>
${sectionsOf(results).map(sectionHtml)}
</html>
`);
}

function sectionHtml({ title, method, table: [head = [], ...rows], charts }: Section) {
  return html`<section>
<h2>${title}</h2>
<p>${method}</p>
<div class="table"><table>
<tr>${head.map((cell) => html`<th scope="col">${cell}</th>`)}</tr>
${rows.map((row) => html`<tr>${row.map((cell) => html`<td>${cell}</td>`)}</tr>`)}
</table></div>
${charts.map((chart) => html`<figure role="img" aria-label="${chart.title}">${raw(asSvg(chart))}</figure>`)}
</section>`;
}
