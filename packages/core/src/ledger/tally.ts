import type { Usage } from '../checks/allowance.js';
import type { Owner, TallyRecord, UseRecord } from './records.js';

export const UNUSED: TallyRecord = { type: 'tally', earlier: { count: 0, spent: 0, first: 0, last: 0 }, uses: [] };

function plus({ count, spent, first, last }: Usage, amount: number, at: number): Usage {
  return {
    count: count + 1,
    spent: spent + amount,
    first: count === 0 ? at : Math.min(first, at),
    last: Math.max(last, at),
  };
}

export function usageOf({ earlier, uses }: TallyRecord): Usage {
  return uses.reduce((usage, [, amount, at]) => plus(usage, amount, at), earlier);
}

export function withUse(tally: TallyRecord, { amount, at }: UseRecord): TallyRecord {
  return { ...tally, earlier: plus(tally.earlier, amount, at) };
}

/**
 * `previous` may have been given back too. That costs nothing: where periods are counted, this use was in a later one,
 * and so is any that follows.
 */
export function withoutUse(tally: TallyRecord, { amount, at, previous }: UseRecord): TallyRecord {
  const { count, spent, first, last } = tally.earlier;
  if (count <= 1) return { ...tally, earlier: UNUSED.earlier };
  return { ...tally, earlier: { count: count - 1, spent: spent - amount, first, last: last === at ? previous : last } };
}

/** For a payment that an earlier release counted. */
export function withoutListedUse(tally: TallyRecord, owner: Owner): TallyRecord | undefined {
  const uses = tally.uses.filter(([user]) => user !== owner);
  return uses.length < tally.uses.length ? { ...tally, uses } : undefined;
}
