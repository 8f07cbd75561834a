export type BoundedCache<Value> = (key: string, compute: () => Value) => Value;

/** Remembers up to `size` results. Senders choose the keys, so a full cache drops its oldest. */
export function boundedCache<Value>(size: number): BoundedCache<Value> {
  const entries = new Map<string, Value>();
  return (key, compute) => {
    let value = entries.get(key);
    if (value === undefined) {
      value = compute();
      if (entries.size >= size) entries.delete(entries.keys().next().value as string);
      // A copy: a slice would keep the whole text that it was cut from alive.
      entries.set(JSON.parse(JSON.stringify(key)), value);
    }
    return value;
  };
}
