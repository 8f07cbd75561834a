import type { Bytes } from './platform/platform.js';

export type HeaderList = [name: string, value: string][];

/** An HTTP response that belongs to no framework. Header names are lower case. */
export interface Answer {
  status: number;
  headers: HeaderList;
  body: Bytes;
}

export function headerIn(headers: HeaderList, wanted: string): string | undefined {
  return headers.find(([name]) => name === wanted)?.[1];
}
