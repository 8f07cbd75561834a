/** The part of Cloudflare's `DurableObjectStorage` that the object uses. */
export interface Storage {
  readonly sql: Sql;
  transactionSync<Result>(work: () => Result): Result;
  getAlarm(): Promise<number | null>;
  setAlarm(time: number): Promise<void>;
}

export interface Sql {
  exec(query: string, ...parameters: (string | number | null)[]): { toArray(): unknown[] };
}
