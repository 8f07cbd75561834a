/** Moves the counters of the instrumented files into one array, which can be read after each execution. */
export function watchCoverage(files) {
  const places = [];
  const views = [];
  for (const file of Object.values(files)) {
    const add = (owner, key, locations) => {
      views.push({ owner, key, start: places.length });
      places.push(...locations.map(({ start }) => `${file.path}:${start.line}`));
    };
    add(file, 's', Object.values(file.statementMap));
    for (const [id, { loc, locations }] of Object.entries(file.branchMap)) {
      // An `if` without an `else` has a branch that stands nowhere.
      add(
        file.b,
        id,
        locations.map((location) => (location.start.line ? location : loc)),
      );
    }
  }

  const counters = new Uint32Array(places.length);
  for (const { owner, key, start } of views) {
    counters.set(Object.values(owner[key]), start);
    owner[key] = counters.subarray(start);
  }

  // For each place, a bit for each order of magnitude by which it has been passed.
  const seen = new Uint8Array(places.length);
  return {
    /** Whether anything since the last call reached a new place, or went round a loop a new number of times. */
    isNew() {
      let isNew = false;
      for (let at = 0; at < counters.length; at++) {
        if (counters[at] === 0) continue;
        const bit = 1 << Math.min(31 - Math.clz32(counters[at]), 7);
        isNew ||= (seen[at] & bit) === 0;
        seen[at] |= bit;
        counters[at] = 0;
      }
      return isNew;
    },
    forget: () => counters.fill(0),
    report: () => ({ places: places.length, missed: places.filter((_, at) => seen[at] === 0) }),
  };
}
