import type { Bytes } from '../support/bytes.js';

/** Headers in their order, with lower-case names. A name may come more than once. */
export type HeaderList = [name: string, value: string][];

/** An HTTP response that belongs to no framework. */
export interface Answer {
  status: number;
  headers: HeaderList;
  body: Bytes;
}

export function headerIn(headers: HeaderList, wanted: string): string | undefined {
  return headers.find(([name]) => name === wanted)?.[1];
}

/** Tells the sender that nothing was charged, or that the merchant does not know yet. */
export const OUTCOME_HEADER = 'ztrv-outcome';

/** What the `ZTRV-Outcome` header can say of an attempt. */
export type AttemptOutcome = 'released' | 'pending';
