/** Computes once for each object, and keeps the result for as long as the object lives. */
export function memoize<Subject extends object, Result>(compute: (subject: Subject) => Result) {
  const results = new WeakMap<Subject, Result>();
  return (subject: Subject): Result => {
    if (!results.has(subject)) results.set(subject, compute(subject));
    return results.get(subject) as Result;
  };
}
