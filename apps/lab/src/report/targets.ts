import { type Figure, isMet } from '../benchmarks/figure.js';
import { number, type Table, verdict } from './table.js';

export function targetsTable(figures: readonly Figure[]): Table {
  return [
    ['What', 'Measured', 'Result', 'Target'],
    ...figures.map(({ what, measured, value, target }) => {
      const bound = target && ('atLeast' in target ? `≥ ${target.atLeast}` : `≤ ${target.atMost}`);
      const result = number(value, Number.isInteger(value) ? 0 : value < 10 ? 2 : 1);
      return [what, measured, result, target ? `${bound}: ${verdict(isMet(value, target))}` : ''];
    }),
  ];
}
