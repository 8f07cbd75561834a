import { History } from '../history.js';
import { Scheduler } from '../machine/scheduler.js';
import { LONGEST_DELAY } from '../machine/time.js';
import { Model } from '../model/model.js';
import { planOf } from '../plan.js';
import { Database } from './database.js';
import { Processor } from './processor.js';
import { Wallet } from './wallet.js';

/** What the actors of one run share. */
export class World {
  servers = [];
  operators = [];
  /** By name. */
  orders = new Map();
  isCalm = false;
  /** The first rule that was broken. */
  failure;

  constructor(product, random) {
    this.product = product;
    this.random = random;
    this.plan = planOf(random);
    this.scheduler = new Scheduler(this.plan.startsAt);
    this.history = new History(this.scheduler);
    this.database = new Database(this);
    this.processor = new Processor(this);
    this.wallet = new Wallet(this);
    this.model = new Model(this);
  }

  get now() {
    return this.scheduler.now;
  }

  note(kind, detail, order) {
    this.history.note(kind, detail, order);
  }

  /** Whether a fault happens here. */
  strikes(fault, detail, order) {
    if (this.isCalm || !this.random.chance(this.plan.rates[fault])) return false;
    this.note(fault, detail, order);
    return true;
  }

  /** How long a message takes: a few milliseconds, unless the fault delays it. */
  lag(fault, detail, order) {
    return this.strikes(fault, detail, order) ? this.random.spread(20, LONGEST_DELAY) : this.random.between(1, 5);
  }

  /** Ends the run. It does not throw, since the product would catch that. */
  fail(rule, message, order) {
    this.failure ??= { rule, message, order };
    this.scheduler.isStopped = true;
  }

  /** Something that a buyer wants. With an `open` mandate it is paid under AP2, and otherwise with a ZTRV mandate. */
  newOrder(terms) {
    const name = `o${this.orders.size + 1}`;
    const path = terms.open ? `/checkouts/${name}/complete` : '/pay';
    const order = { amount: 100 * this.random.between(1, 3), json: { sku: name }, task: 'task', ...terms, name, path };
    this.orders.set(name, order);
    return order;
  }
}
