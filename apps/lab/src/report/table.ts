import type { Conditions } from '../run.js';

/** The first row is the head. */
export type Table = readonly (readonly string[])[];

export const number = (value: number, digits = 0) =>
  value.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits });

export const verdict = (isMet: boolean) => (isMet ? 'met' : 'missed');

export function describe({
  date,
  scale,
  node,
  cpu,
  cores,
  loadAverage,
  redis,
}: Conditions & { redis?: string }): string {
  const software = `Node ${node}${redis ? ` and Redis ${redis}` : ''}`;
  const machine = `${cores} cores of ${cpu}, with a load average of ${number(loadAverage, 1)} beforehand`;
  return `Measured on ${date} with ${software}, on ${machine}.${scale === 1 ? '' : ` The scale is ${scale}, not 1.`}`;
}

export function asText(table: Table): string {
  const width = (column: number) => Math.max(...table.map((row) => row[column]?.length ?? 0));
  const pad = (cell: string, column: number) => cell.padEnd(width(column));
  return table.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd()).join('\n');
}

export function asMarkdown([head = [], ...rows]: Table): string {
  return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}
