/** Remembers up to `size` results. Senders choose the keys, so a full cache starts afresh. */
export function boundedCache<Value>(size: number): (key: string, compute: () => Value) => Value {
  const entries = new Map<string, Value>();
  return (key, compute) => {
    let value = entries.get(key);
    if (value === undefined) {
      value = compute();
      if (entries.size >= size) entries.clear();
      // A copy: a slice would keep the whole text that it was cut from alive.
      entries.set(JSON.parse(JSON.stringify(key)), value);
    }
    return value;
  };
}
