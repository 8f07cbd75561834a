// How long the merchant must remember: "Records", in docs/reference/stored-data.md.

/** Whether the store has lost data since that time. */
export const isLostSince = ({ database }, time) => database.lostAt >= time;

/** Whether an attempt that nobody resolved may have been forgotten. It may be judged on another clock than it began on. */
export function hasOutlivedDoubt({ now, plan }, { arrivedAt }, retention = 0) {
  return now + 2 * plan.tolerance >= arrivedAt + Math.max(retention, plan.retention.unresolved);
}

/** Whether a record that is kept for `retention` from when its attempt is resolved may have lapsed. */
export function hasLapsed(world, run, retention) {
  const { settle, release } = world.model.attempt(run.id);
  const resolvedAt = Math.max(run.arrivedAt, Math.min(run.finishedAt, settle.askedAt, release.askedAt));
  return world.now + 2 * world.plan.tolerance >= resolvedAt + retention || hasOutlivedDoubt(world, run, retention);
}
