import type { Transaction, Write } from '@ztrv/core/store';

/** For each key, one write that leaves it as these would in turn. */
export function mergeWrites(writes: readonly Write[]): Map<string, Write> {
  const merged = new Map<string, Write>();
  for (const write of writes) {
    const earlier = merged.get(write.key) ?? write;
    const life = write.isExact ? write : { ...earlier, keepMs: Math.max(earlier.keepMs, write.keepMs) };
    merged.set(write.key, { ...life, value: write.value, listing: write.listing ?? earlier.listing });
  }
  return merged;
}

/**
 * The keys to commit, round by round, so that a process that dies between two rounds errs on the safe side.
 * A transaction's first write lists the others, which can then be released by id. A budget counts a payment before its
 * other records exist, and takes it back only after they are gone.
 */
export function inCommitOrder(
  decisions: readonly { transaction: Transaction; writes: readonly Write[] }[],
): string[][] {
  const roundOf = new Map<string, number>();
  for (const { transaction, writes } of decisions) {
    for (const [index, { key }] of writes.entries()) {
      const round = key === transaction.busyKey ? (transaction.isClaim ? 0 : 2) : Math.min(index, 1);
      roundOf.set(key, Math.min(round, roundOf.get(key) ?? round));
    }
  }
  return [0, 1, 2].map((round) => [...roundOf.keys()].filter((key) => roundOf.get(key) === round));
}
