import { OUTSIDE } from '../machine/scheduler.js';
import { SECOND } from '../machine/time.js';
import { keyNamed } from '../world/keys.js';
import { Service } from '../world/service.js';
import { MERCHANT } from '../world/wallet.js';
import { fetchIn, storeOver } from './agent-io.js';
import { ORIGIN } from './guard.js';

const MOST_DECLINES = 20;
const USER_SAYS_NO = new Error('The user says no.');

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
    const processes = this.#saved ? random.pick(['a', 'ab', 'ab', 'abc']) : 'a';
    this.#services = [...processes].map((letter) => this.#newService(name + letter));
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
    const { model, operators, processor, plan, scheduler } = this.#world;
    if (!this.#saved && !memory.unknown.has(order)) return;
    let payment = await this.#pay(memory, order);
    if (payment?.outcome === 'unknown') {
      await scheduler.sleep(plan.window + 2 * plan.tolerance + SECOND);
      payment = await this.#pay(memory, order);
    }
    // A very late handler can put its attempt back on the list, after the merchant has been through it.
    if (payment?.outcome === 'unknown' && payment.code === 'wait') {
      operators[0].goThroughList();
      await scheduler.sleep(SECOND);
      payment = await this.#pay(memory, order);
    }
    if (payment?.outcome !== 'unknown') return;

    model.stayedUnknown(order, payment);
    this.#world.note('agent: asks the merchant', '', order);
    memory.unknown.delete(order);
    if (processor.chargesFor(order).length === 0) return payment.forget();
    this.#closed.add(order);
    await payment.settle('paid');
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
    if (this.#saved && world.random.chance(0.3))
      service.after(world.random.spread(1, SECOND), (memory) => this.#resumeAll(memory));
    for (const order of this.#orders) {
      // An agent that saves its purchases need not remember which of them it has paid.
      if (this.#closed.has(order) && !(this.#saved && world.random.chance(0.5))) continue;
      service.after(world.random.spread(1, 3 * SECOND), async (memory) => {
        if (world.strikes('agent: calls twice at once', '', order)) this.#pay(memory, order);
        await this.#pay(memory, order);
        if (this.#closed.has(order) || world.random.chance(0.5)) return;
        await world.scheduler.sleep(world.random.spread(10, 30 * SECOND));
        if (!this.#closed.has(order) && !world.isCalm) await this.#pay(memory, order);
      });
    }
  }

  async #resumeAll(memory) {
    for (const payment of await memory.pay.resumeAll().catch(() => [])) {
      const order = this.#world.orders.get(payment.purchaseId);
      this.#world.note('agent: resumes from its list', '', order);
      await this.#actOn(payment, memory, order);
    }
  }

  /** One call. It resumes a payment that is unknown, and begins another after a refusal. */
  async #pay(memory, order) {
    const world = this.#world;
    const { name, path, json } = order;
    // With a new task, the merchant sees a new purchase, so only the agent's own record stops a second charge.
    const taskId = this.#saved ? `task-${world.random.hex(4)}` : order.task;
    const init = { merchantId: MERCHANT, taskId, purchaseId: name, json };
    const payment = await (memory.unknown.get(order)?.resume() ?? memory.pay(ORIGIN + path, init)).catch((error) => {
      if (error !== USER_SAYS_NO) world.fail('no crash', error.stack, order);
      world.note('agent: sent nothing', '', order);
    });
    if (payment) await this.#actOn(payment, memory, order);
    return payment;
  }

  async #actOn(payment, { unknown }, order) {
    this.#world.model.concluded(order, payment);
    if (payment.outcome === 'unknown' && !this.#saved) unknown.set(order, payment);
    if (payment.outcome === 'unknown') return;
    unknown.delete(order);
    if (payment.outcome === 'paid') this.#closed.add(order);
    else await payment.forget().catch(() => {});
  }

  #boot() {
    const world = this.#world;
    const key = this.#key;
    const pay = world.product.payingFetch({
      ...(key ? { key } : { agentId: this.#name }),
      authorize: (terms) => this.#authorize(world.orders.get(terms.purchaseId), terms),
      purchases: this.#saved && storeOver(world, this.#saved),
      retries: { attempts: world.random.between(2, 3), timeoutMs: world.random.pick([2, 10]) * SECOND },
      fetch: (request) => fetchIn(world, request, key),
    });
    return { pay, unknown: new Map() };
  }

  async #authorize(order, terms) {
    const world = this.#world;
    if (world.strikes('agent: its user is slow', '', order))
      await world.scheduler.sleep(world.random.spread(10, 20 * SECOND));
    if (world.strikes('agent: its user says no', '', order)) throw USER_SAYS_NO;
    world.note('agent: obtains a mandate', '', order);
    return world.wallet.authorize(order, terms);
  }
}
