/** Returns a function that picks one of its choices. It is a linear congruential generator, of which only the high bits are used. */
export function seededPick(seed) {
  let state = seed;
  return (choices) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return choices[Math.floor((state / 2 ** 32) * choices.length)];
  };
}

export function shuffled(items, pick) {
  if (items.length === 0) return [];
  const first = pick(items);
  const rest = items.filter((item) => item !== first);
  return [first, ...shuffled(rest, pick)];
}

/** `{ a: 2, b: 1 }` gives the choices `['a', 'a', 'b']`. */
export const weighted = (weights) => Object.entries(weights).flatMap(([choice, weight]) => Array(weight).fill(choice));

export function count(counts, name) {
  counts[name] = (counts[name] ?? 0) + 1;
}
