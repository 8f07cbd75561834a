import { DAY, MINUTE, SECOND } from '../machine/time.js';
import { shortId } from '../world/processor.js';
import { Service } from '../world/service.js';
import { openGuard } from './guard.js';

/** Finishes attempts from outside their requests. It is honest, but may be early, late, repetitive or in the wrong place. */
export class Operator {
  #world;
  #service;

  constructor(world, name) {
    this.#world = world;
    this.#service = new Service(world, name, { boot: () => openGuard(world).verifier, mostSkew: world.plan.tolerance });
  }

  reconcileAfter(ms) {
    const olderThan = this.#world.random.pick([0, 0, 0, 5, 60]);
    // Beside the built-in reconciler there is a cron job, and now and then a person.
    const isCron = this.#world.plan.usesPay && this.#world.random.chance(0.7);
    this.#after(ms, (verifier) => (isCron ? this.#pass(verifier) : this.#reconcile(verifier, olderThan)));
  }

  goThroughList() {
    this.#after(0, (verifier) => this.#reconcile(verifier, 0));
  }

  /** Resolves to the number of attempts that were listed. */
  async reconcileNow() {
    let listed;
    await this.#service.complete(async (verifier) => {
      if (this.#world.plan.usesPay) await this.#leaveToReconciler(verifier);
      listed = await this.#reconcile(verifier, 0);
      await this.#world.model.inspectCharged((id) => verifier.inspect(id));
    });
    return listed;
  }

  hearOf(charge) {
    const world = this.#world;
    const { id, order } = charge;
    if (world.strikes('operator: hears by webhook', shortId(id), order)) {
      this.#after(world.random.spread(1, MINUTE), (verifier) =>
        world.plan.usesPay ? this.#webhook(verifier, charge) : this.#finish(verifier, charge),
      );
    }
    if (charge.status === 'paid' && world.strikes('operator: refunds', shortId(id), order)) {
      for (let count = world.random.between(1, 3); count > 0; count--) {
        const amount = world.random.pick([undefined, 100, 100, 200]);
        this.#refundAfter(charge, { amount, reference: world.random.hex(4), restoreBudget: world.random.chance(0.7) });
      }
    }
    if (world.strikes('operator: acts in the wrong namespace', shortId(id), order)) {
      this.#after(world.random.spread(1, MINUTE), async () => {
        if (!(await openGuard(world, 'another shop').verifier.release(id))) return;
        world.fail('namespaces', `Another namespace has released ${shortId(id)}.`, order);
      });
    }
  }

  revokeAfter(ms, open) {
    this.#after(ms, async (verifier) => {
      this.#world.note('operator: revokes', open.name);
      await this.#world.model.watchRevoke(open, () => verifier.revoke(open.text));
      if (this.#world.strikes('operator: acts again, late')) this.revokeAfter(this.#late(), open);
    });
  }

  #refundAfter(charge, refund) {
    const world = this.#world;
    const { id, run, order } = charge;
    this.#after(world.random.spread(1, MINUTE), async (verifier) => {
      if (world.strikes('operator: acts again, late', shortId(id), order)) this.#refundAfter(charge, refund);
      const { refunded } = await world.model.watchRefund(run, refund, () => verifier.refund(id, refund));
      world.note('operator: records a refund', `${shortId(id)} ${refunded} in all`, order);
      if (order.open) await world.model.watchBudget(order.open, () => verifier.budget(order.open.text));
    });
  }

  async #pass(verifier) {
    this.#world.note('operator: runs a pass');
    await verifier.reconcile();
    const beganAt = this.#world.now;
    const ids = (await listedBy(verifier)).map(({ id }) => id);
    this.#world.model.listed(ids, beganAt);
  }

  async #webhook(verifier, charge) {
    const world = this.#world;
    const { id, reference, order } = charge;
    if (world.strikes('operator: acts again, late', shortId(id), order)) {
      this.#after(this.#late(), (later) => this.#webhook(later, charge));
    }
    const after = await verifier.reconcile({ reference });
    world.note('operator: passes a webhook on', `${reference} ${after?.outcome}`, order);
    if (after?.outcome === 'released') world.model.confirmed(after.id, 'release');
  }

  /** Once the faults have stopped, it must finish every attempt without a person. Another process may have one just now. */
  async #leaveToReconciler(verifier) {
    await verifier.reconcile();
    await this.#world.scheduler.sleep(2 * SECOND);
    await verifier.reconcile();
    this.#world.model.leftToOperator(await listedBy(verifier));
  }

  /** A person goes through the list. */
  async #reconcile(verifier, olderThan) {
    const { model, processor } = this.#world;
    const beganAt = this.#world.now;
    const listed = [];
    this.#world.note('operator: lists', `older than ${olderThan} s`);
    for await (const { id } of verifier.unresolved({ olderThan })) {
      listed.push(id);
      await this.#finish(verifier, processor.findOrCancel(id));
    }
    if (olderThan === 0) model.listed(listed, beganAt);
    return listed.length;
  }

  async #finish(verifier, charge) {
    const world = this.#world;
    const { id, order, status } = charge;
    if (status === 'processing') return;
    if (world.strikes('operator: acts again, late', shortId(id), order)) {
      this.#after(this.#late(), (later) => this.#finish(later, charge));
    }
    const worked = await (status === 'paid' ? this.#settle(verifier, charge) : this.#release(verifier, charge));
    if (!worked) world.note('operator: is told false', shortId(id), order);
  }

  #settle(verifier, { id, order }) {
    this.#world.note('operator: settles', shortId(id), order);
    const response = Response.json({ order: order.name, attempt: id, charge: 'paid', from: 'operator' });
    return this.#world.model.watchSettle(id, () => verifier.settle(id, response));
  }

  #release(verifier, { id, order, status }) {
    const reuse = status === 'challenged';
    this.#world.note('operator: releases', reuse ? `${shortId(id)}, for reuse` : shortId(id), order);
    return this.#world.model.watchOperatorsRelease(id, reuse, () => verifier.release(id, { reuse }));
  }

  #late() {
    const { random } = this.#world;
    return random.spread(1, random.pick([MINUTE, 100 * DAY]));
  }

  /** A call that finds the store away rejects, and the operator leaves it at that. Any other error is a crash. */
  #after(ms, work) {
    this.#service.after(ms, (verifier) =>
      work(verifier).catch((error) => {
        if (!error.refusal && ![Error, this.#world.product.NotApplied].includes(error.constructor)) throw error;
        this.#world.note('operator: finds the store away', error.message);
      }),
    );
  }
}

async function listedBy(verifier) {
  const attempts = [];
  for await (const attempt of verifier.unresolved({ olderThan: 0 })) attempts.push(attempt);
  return attempts;
}
