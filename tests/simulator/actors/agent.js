import { OUTSIDE } from '../machine/scheduler.js';
import { SECOND } from '../machine/time.js';
import { keyNamed } from '../world/keys.js';
import { Service } from '../world/service.js';
import { MERCHANT } from '../world/wallet.js';
import { fetchIn, storageOn } from './agent-io.js';
import { ORIGIN } from './guard.js';

const MOST_DECLINES = 20;

/** An honest buyer, who pays with `payingFetch` as docs/guides/agents.md says. */
export class Agent {
  #world;
  #name;
  #orders;
  #closed = new Set();
  /** What outlives its processes, if it saves its purchases. */
  #saved;
  #key;
  #services;

  constructor(world, name, orderTerms) {
    const { random } = world;
    this.#world = world;
    this.#name = name;
    this.#saved = random.chance(0.6) ? new Map() : undefined;
    this.#key = random.chance(0.12) ? keyNamed(name) : undefined;
    this.#orders = orderTerms.map((terms) => world.newOrder({ ...terms, isSaved: this.#saved !== undefined }));
    const names = this.#saved && random.chance(0.15) ? [`${name}a`, `${name}b`] : [name];
    this.#services = names.map((each) => this.#newService(each));
  }

  /** Goes on with the orders that are open. */
  trade() {
    const world = this.#world;
    for (const service of this.#services) this.#tradeIn(service);
    if (!this.#key || !world.strikes('agent: changes its key')) return;
    world.scheduler.after(world.random.spread(10, 10 * SECOND), OUTSIDE, () => {
      this.#key = keyNamed(`${this.#key.name}'`);
      for (const service of this.#services) service.restart();
    });
  }

  /** Once the faults have stopped and the merchant has reconciled, each order must come to its end. */
  async finish() {
    for (const order of this.#orders) {
      await this.#services[0].complete(async (memory) => {
        if (!this.#closed.has(order)) await this.#finishEarlierPayment(memory, order);
        if (!this.#closed.has(order)) this.#world.model.paidInCalm(order, await this.#payAnew(memory, order));
      });
    }
  }

  async #finishEarlierPayment(memory, order) {
    const { model, processor } = this.#world;
    if (!this.#saved && !memory.unknown.has(order)) return;
    const payment = await this.#pay(memory, order);
    if (payment?.outcome !== 'unknown') return;

    model.stayedUnknown(order, payment);
    this.#world.note('agent: asks the merchant', '', order);
    if (processor.chargesFor(order).length > 0) this.#closed.add(order);
    memory.unknown.delete(order);
    await payment.forget();
  }

  /** An attempt that was undone or forgotten passes its id on, and the processor may have declined that id for good. */
  async #payAnew(memory, order, triesLeft = MOST_DECLINES) {
    const payment = await this.#pay(memory, order);
    const isDeclined = payment?.outcome === 'refused' && payment.code === undefined;
    return isDeclined && triesLeft > 0 ? this.#payAnew(memory, order, triesLeft - 1) : payment;
  }

  #newService(name) {
    const onRestart = () => {
      if (!this.#world.isCalm) this.#tradeIn(service);
    };
    const service = new Service(this.#world, name, { boot: () => this.#boot(), onRestart });
    return service;
  }

  #tradeIn(service) {
    const world = this.#world;
    for (const order of this.#orders) {
      if (this.#closed.has(order)) continue;
      service.after(world.random.spread(1, 3 * SECOND), async (memory) => {
        if (world.strikes('agent: calls twice at once', '', order)) this.#pay(memory, order);
        await this.#pay(memory, order);
        if (this.#closed.has(order) || world.random.chance(0.5)) return;
        await world.scheduler.sleep(world.random.spread(10, 30 * SECOND));
        if (!this.#closed.has(order) && !world.isCalm) await this.#pay(memory, order);
      });
    }
  }

  /** One call. It resumes a payment that is unknown, and begins another after a refusal. */
  async #pay({ pay, unknown }, order) {
    const world = this.#world;
    const { name, path, json } = order;
    // A saved purchase is resumed whatever the task.
    const taskId = this.#saved && this.#services.length === 1 ? `task-${world.random.hex(4)}` : order.task;
    const init = { merchantId: MERCHANT, taskId, purchaseId: name, json, headers: { order: name } };
    const payment = await (unknown.get(order)?.resume() ?? pay(ORIGIN + path, init)).catch(({ message }) => {
      world.note('agent: sent nothing', message, order);
    });
    if (!payment) return undefined;

    world.model.concluded(order, payment);
    if (payment.outcome === 'unknown' && !this.#saved) unknown.set(order, payment);
    if (payment.outcome === 'unknown') return payment;
    if (payment.outcome === 'paid') this.#closed.add(order);
    unknown.delete(order);
    await payment.forget().catch(() => {});
    return payment;
  }

  #boot() {
    const world = this.#world;
    const key = this.#key;
    const pay = world.product.payingFetch({
      ...(key ? { key } : { agentId: this.#name }),
      authorize: (terms) => this.#authorize(world.orders.get(terms.purchaseId), terms),
      purchases: this.#saved && storageOn(world, this.#saved),
      retries: { attempts: world.random.between(2, 3), timeoutMs: world.random.pick([2, 10]) * SECOND },
      fetch: (request) => fetchIn(world, request, key),
    });
    return { pay, unknown: new Map() };
  }

  #authorize(order, terms) {
    if (this.#closed.has(order)) throw new Error('This order is closed.');
    this.#world.note('agent: obtains a mandate', '', order);
    return this.#world.wallet.authorize(order, terms);
  }
}
