import type { Chart } from './charts.js';
import type { Table } from './table.js';

/** One experiment as it is shown: in the terminal and in the report. */
export interface Section {
  title: string;
  method: string;
  table: Table;
  charts: Chart[];
}

/** The paper's own figures, from its section 5. Wherever one is shown, it is labelled as the paper's. */
export const PAPER = {
  signatureMs: 2.5,
  contextMs: 0.2,
  registryMs: 1,
  rate: 10_000,
  verificationMs: 3.8,
  bytesPerNonce: 120,
};
