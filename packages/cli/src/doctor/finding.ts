export interface Finding {
  check: string;
  /** `fail`: payments are refused, or can be made twice. `warn`: that takes one more fault, or cannot be told. */
  level: 'ok' | 'warn' | 'fail';
  message: string;
  /** The Redis server that it is about. */
  node?: string;
}

export type Judgement = Pick<Finding, 'level' | 'message'>;

export const ok = (message: string): Judgement => ({ level: 'ok', message });
export const warn = (message: string): Judgement => ({ level: 'warn', message });
export const fail = (message: string): Judgement => ({ level: 'fail', message });
