/** Remembers up to `size` results. Senders choose the keys, so the oldest entry makes way for a new one. */
export function boundedCache<Value>(size: number): (key: string, compute: () => Value) => Value {
  const entries = new Map<string, Value>();
  return (key, compute) => {
    let value = entries.get(key);
    if (value === undefined) {
      value = compute();
      if (entries.size >= size) entries.delete(entries.keys().next().value as string);
      entries.set(key, value);
    }
    return value;
  };
}
