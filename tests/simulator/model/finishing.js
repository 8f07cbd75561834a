import { LIMITS } from '../events.js';
import { SECOND } from '../machine/time.js';
import { hasLapsed, isLostSince } from './memory.js';
import { daysOf, isOverspent } from './open-mandates.js';

// Once the faults have stopped and the merchant has reconciled, every honest purchase finishes.

/** A payment that is resumed learns its outcome, unless nobody knows it, and then it says to ask a person. */
export function checkMayStayUnknown(world, order, { idempotencyKey, code, refusalCode }) {
  const { model, plan, now } = world;
  const { mandate } = model.requests.findLast(({ key }) => key === idempotencyKey) ?? {};
  // A mandate's time is in whole seconds, and the clocks that judge it and a loss can each be off.
  const signedAt = mandate?.signedAt - 3 * plan.tolerance - SECOND;

  if (code !== 'ask')
    world.fail('finishes', `${order.name} still says "${code}", although nothing will change.`, order);
  else if (refusalCode === 'signature_invalid') world.note(LIMITS.keyLost);
  else if (isLostSince(world, signedAt)) world.note(LIMITS.unknownAfterLoss);
  else if (now >= signedAt + plan.retention.purchase) world.note(LIMITS.unknownAfterRetention);
  else world.fail('finishes', `${order.name} stays unknown, although the merchant has reconciled.`, order);
}

/** A new payment is made, unless something that really happened forbids it. */
export function checkFinished(world, order, payment) {
  const { outcome = 'not sent', code } = payment ?? {};
  if (outcome === 'paid' || (outcome === 'refused' && isRightlyRefused(world, order, code))) return;
  world.fail('finishes', `${order.name} could be paid, and is ${outcome}: ${code}.`, order);
}

function isRightlyRefused(world, order, code) {
  const { open } = order;
  if (code === 'mandate_replayed' && world.processor.chargesFor(order).length > 0) return true;
  if (!open) return false;
  if (code === 'mandate_revoked') return world.model.revocation(open).askedAt <= world.now;
  // A loss ends an open mandate. It can also take back half of a release, and the refusal then names what is still spent.
  if (isLostSince(world, open.signedAt)) {
    world.note(LIMITS.openLost);
    return ['store_reset', 'mandate_replayed', 'constraint_violated'].includes(code);
  }
  return code === (open.count === undefined ? 'mandate_replayed' : 'constraint_violated') && isUsedUp(world, order);
}

/** What was released has come back, so only charges count. */
function isUsedUp(world, order) {
  const { model, processor, plan, now } = world;
  const { open } = order;
  const isToday = (use) => daysOf(use.arrivedAt, use.ranAt ?? use.arrivedAt, plan)[1] >= daysOf(now, now, plan)[0];
  // A run that has the id of a forgotten one does not have its refunds too.
  const costOf = (use) => (processor.wasChargedBy(use) ? model.costOf(use, 'least') : use.order.amount);
  const leaveNoRoom = (uses) => isOverspent(open, [...uses, { order }], costOf) || (open.isDaily && uses.some(isToday));

  const requests = model.requests.filter((request) => request.order.open === open);
  const charged = requests.filter(({ id }) => processor.hasCharged(id));
  if (leaveNoRoom(charged)) return true;

  // A purchase that is claimed again after its retention has its old id, and an operator settles that as paid.
  const isPaidLongAgo = ({ order, arrivedAt }) =>
    charged.some(
      (run) => run.order === order && hasLapsed({ model, plan, now: arrivedAt }, run, plan.retention.purchase),
    );
  const settledAgain = requests.filter((each) => mayHaveBeenUndone(each) && isPaidLongAgo(each));
  if (!leaveNoRoom([...charged, ...settledAgain])) return false;
  world.note(LIMITS.retention);
  return true;
}

/** A request that did not run may have had its claim applied, if it got one of these refusals, or its server died. */
function mayHaveBeenUndone({ id, code, isAnswered }) {
  return id === undefined && (!isAnswered || code === 'store_unavailable' || code === 'mandate_expired');
}
