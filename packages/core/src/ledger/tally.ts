import type { Usage } from '../checks/allowance.js';
import type { Owner, TallyRecord } from './records.js';

/** Bounds the record. A payment with this many after it can no longer be given back to the budget. */
const RECENT_USES = 256;

export const UNUSED: TallyRecord = { type: 'tally', earlier: { count: 0, spent: 0, first: 0, last: 0 }, uses: [] };

export function usageOf({ earlier, uses }: TallyRecord): Usage {
  return uses.reduce(
    ({ count, spent, first, last }, [, amount, at]) => ({
      count: count + 1,
      spent: spent + amount,
      first: count === 0 ? at : Math.min(first, at),
      last: Math.max(last, at),
    }),
    earlier,
  );
}

export function isUsedBy({ uses }: TallyRecord, owner: Owner): boolean {
  return uses.some(([user]) => user === owner);
}

export function withUse(tally: TallyRecord, owner: Owner, amount: number, at: number): TallyRecord {
  const uses: TallyRecord['uses'] = [...tally.uses, [owner, amount, at]];
  const oldest = uses.splice(0, uses.length - RECENT_USES);
  return { type: 'tally', earlier: usageOf({ ...tally, uses: oldest }), uses };
}

export function withoutUse(tally: TallyRecord, owner: Owner): TallyRecord {
  return { ...tally, uses: tally.uses.filter(([user]) => user !== owner) };
}
