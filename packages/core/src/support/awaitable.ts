// Most decisions wait for nothing until they reach the store. A step that only sometimes waits, for a key at a URL or
// for a user's callback, returns an `Awaitable`, and these helpers make a promise only when it did.

/** A value, or a promise of it. */
export type Awaitable<Value> = Value | PromiseLike<Value>;

/** Any thenable counts, since a user's callback may return a query builder, or a promise of another realm. */
export function isPending<Value>(value: Awaitable<Value>): value is PromiseLike<Value> {
  return typeof (value as PromiseLike<Value> | undefined)?.then === 'function';
}

export function andThen<Value, Next>(
  value: Awaitable<Value>,
  next: (value: Value) => Awaitable<Next>,
): Awaitable<Next> {
  return isPending(value) ? Promise.resolve(value).then(next) : next(value);
}

/** `try` and `catch`, for a step that may throw or reject. */
export function orElse<Value>(step: () => Awaitable<Value>, recover: (error: unknown) => Value): Awaitable<Value> {
  try {
    const value = step();
    return isPending(value) ? Promise.resolve(value).catch(recover) : value;
  } catch (error) {
    return recover(error);
  }
}

/** Takes the items one after another, and stops at the first for which `find` has a result. */
export function firstFound<Item, Found>(
  items: readonly Item[],
  find: (item: Item, index: number) => Awaitable<Found | undefined>,
  from = 0,
): Awaitable<Found | undefined> {
  for (let index = from; index < items.length; index++) {
    const found = find(items[index] as Item, index);
    if (index === items.length - 1) return found;
    if (isPending(found)) return andThen(found, (result) => result ?? firstFound(items, find, index + 1));
    if (found !== undefined) return found;
  }
  return undefined;
}

/** `map`, where each step ends before the next begins. */
export function inOrder<Item, Result>(
  items: readonly Item[],
  step: (item: Item, index: number) => Awaitable<Result>,
  results = new Array<Result>(items.length),
  from = 0,
): Awaitable<Result[]> {
  for (let index = from; index < items.length; index++) {
    const result = step(items[index] as Item, index);
    if (isPending(result)) {
      return andThen(result, (settled) => {
        results[index] = settled;
        return inOrder(items, step, results, index + 1);
      });
    }
    results[index] = result;
  }
  return results;
}
