import { LIMITS } from '../events.js';
import { shortId } from '../world/processor.js';
import { isLostSince } from './memory.js';

/** Every charge is answered or listed. `ids` are all that `unresolved()` gave, in a loop that began at `beganAt`. */
export function checkListed(world, ids, beganAt) {
  const { model, processor, now } = world;
  for (const run of model.runs) {
    const isAnswered = run.finishedAt <= now || model.attempt(run.id).settle.askedAt <= now;
    if (!processor.wasChargedBy(run) || run.ranAt >= beganAt || isAnswered || ids.includes(run.id)) continue;

    if (isLostSince(world, run.arrivedAt)) world.note(LIMITS.unlisted);
    else world.fail('listing', `${shortId(run.id)} has charged, and is neither answered nor listed.`, run.order);
  }
}

/** Under `pay`, the reconciler needs a person only where a missing reference proves nothing. `attempts` are still listed. */
export function checkLeftToOperator(world, attempts) {
  for (const { id, startedAt } of attempts) {
    // A store that has forgotten an attempt gives its id again, so what was tracked before this one began is not its own.
    const isTracked = world.model.attempt(id).trackedAt >= startedAt - world.plan.tolerance;
    if (world.database.lostAt !== undefined) world.note(LIMITS.operatorAfterLoss);
    else if (world.plan.mounts > 1 && !isTracked) world.note(LIMITS.operatorBetweenGuards);
    else world.fail('finishes', `The reconciler has left ${shortId(id)} unresolved.`);
  }
}
