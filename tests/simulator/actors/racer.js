import { SECOND } from '../machine/time.js';
import { ISSUER, ISSUER_NEXT, OTHER_ISSUER } from '../world/keys.js';
import { send } from '../world/network.js';
import { Service } from '../world/service.js';
import { MERCHANT } from '../world/wallet.js';

const SIGN = { mandate: undefined };

/** What each move changes of the request before it. One without a mandate is signed afresh. */
const MOVES = {
  'racer: retries': () => ({}),
  'racer: replays under a new key': ({ fresh }) => ({ key: fresh }),
  'racer: signs again': () => SIGN,
  'racer: signs again under a new key': ({ fresh }) => ({ ...SIGN, key: fresh }),
  'racer: gets a new purchase id': ({ fresh }) => ({ ...SIGN, purchaseId: fresh }),
  'racer: has an issuer with a new key': () => ({ ...SIGN, issuer: ISSUER_NEXT }),
  'racer: uses its key for another body': ({ fresh, another }) => another({ json: { sku: fresh } }),
  'racer: uses its key for another task': ({ fresh, another }) => another({ task: fresh }),
  'racer: is copied by another sender': ({ copy }) => ({ ...SIGN, ...copy(), issuer: OTHER_ISSUER }),
};
const ALL_MOVES = Object.keys(MOVES);
const COMMON_MOVES = ALL_MOVES.slice(0, 4);

/** A careless buyer, who writes its own requests, waits for no answer and pays again whenever it likes. */
export class Racer {
  #world;
  #name;
  #service;
  /** For each order, the request that its next move starts from. */
  #latest;
  /** For an order, the other sender's: the same in all that it sends, but for the signer and the purchase id. */
  #copies = new Map();

  constructor(world, name, orderTerms) {
    const { random } = world;
    this.#world = world;
    this.#name = name;
    this.#service = new Service(world, name);
    this.#latest = orderTerms.map((terms) => ({
      order: world.newOrder(terms),
      issuer: ISSUER,
      key: random.chance(0.75) ? random.hex(4) : undefined,
      purchaseId: random.chance(0.75) ? random.hex(4) : undefined,
    }));
  }

  trade() {
    const { random } = this.#world;
    const pace = random.pick([10, SECOND, 100 * SECOND]);
    for (const index of this.#latest.keys()) {
      for (let moves = random.between(1, 3); moves > 0; moves--) {
        this.#service.after(random.spread(1, pace), () => this.#move(index));
      }
    }
  }

  async #move(index) {
    const world = this.#world;
    const before = this.#latest[index];
    const moves = before.order.open || world.random.chance(0.5) ? COMMON_MOVES : ALL_MOVES;
    const move = before.mandate ? world.random.pick(moves) : 'racer: begins';
    const next = { ...before, ...MOVES[move]?.(this.#meansFor(before)) };
    const { order, key, purchaseId, issuer } = next;
    world.note(move, '', order);

    const context = { agentId: this.#name, merchantId: MERCHANT, scope: `POST ${order.path}`, taskId: order.task };
    next.mandate ??= await world.wallet.authorize(order, { context, purchaseId }, issuer);
    if (order === before.order) this.#latest[index] = next;
    const headers = {
      'content-type': 'application/json',
      'idempotency-key': key,
      'ztrv-agent-id': this.#name,
      'ztrv-mandate': next.mandate,
      'ztrv-task-id': order.task,
    };
    if (key === undefined) delete headers['idempotency-key'];
    send(world, { order, headers, body: Buffer.from(JSON.stringify(order.json)) });
  }

  #meansFor({ order }) {
    const fresh = this.#world.random.hex(8);
    const another = (terms) => ({ ...SIGN, order: this.#world.newOrder({ ...order, ...terms }), purchaseId: fresh });
    const copy = () => this.#copies.get(order) ?? this.#copies.set(order, another({})).get(order);
    return { fresh, another, copy };
  }
}
