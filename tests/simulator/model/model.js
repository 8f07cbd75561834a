import { shortId } from '../world/processor.js';
import { checkAnswer } from './answers.js';
import { checkFinished, checkMayStayUnknown } from './finishing.js';
import { checkLeftToOperator, checkListed } from './listing.js';
import { checkIdIsNew, checkRunsOnce } from './once.js';
import { checkOpenMandate, checkSpent } from './open-mandates.js';
import { checkChargedOnce, checkNeverCharged, checkOutcome } from './outcomes.js';
import { checkRefunds } from './refunds.js';
import { checkNotReleased } from './releases.js';

const NEVER = Number.POSITIVE_INFINITY;

/**
 * The promise, as the manual words it. This file keeps what an onlooker could see, by the true time, and the files
 * beside it are the rules. None of them reads a record, or shares code with the product.
 */
export class Model {
  /** Those that have reached a server. */
  requests = [];
  /** Those that have reached the handler. Each has its attempt's `id`. */
  runs = [];
  /** What `payingFetch` has said. */
  outcomes = [];

  #world;
  #sent = 0;
  #attempts = new Map();
  #revocations = new Map();

  constructor(world) {
    this.#world = world;
  }

  /** When each thing was first asked for an attempt, and first confirmed. A call that is asked may work at any time. */
  attempt(id) {
    if (!this.#attempts.has(id)) {
      this.#attempts.set(id, {
        release: unasked(),
        reuse: unasked(),
        operatorsReuse: unasked(),
        settle: unasked(),
        refunds: new Map(),
      });
    }
    return this.#attempts.get(id);
  }

  revocation(open) {
    if (!this.#revocations.has(open)) this.#revocations.set(open, unasked());
    return this.#revocations.get(open);
  }

  mayBeReleased({ id }) {
    return this.attempt(id).release.askedAt < NEVER;
  }

  isAnyReleasedSince(time) {
    return [...this.#attempts.values()].some(({ release }) => release.askedAt >= time && release.askedAt < NEVER);
  }

  requestOf({ order, headers, body, agentKey }, client) {
    const mandate = this.#world.wallet.mandates.get(headers['ztrv-mandate']);
    const key = headers['idempotency-key'];
    // "Whose key it is", in docs/reference/stored-answers.md.
    const sender = agentKey?.name ?? `${headers['ztrv-agent-id']} with ${mandate.signer}`;
    const ownKey = key && `${key} of ${sender} at ${order.path}`;
    const name = `r${++this.#sent}`;
    return { name, order, headers, body, client, mandate, key, ownKey, id: undefined, finishedAt: NEVER };
  }

  arrived(request) {
    const { name, mandate, key, order } = request;
    this.#world.note('guard: gets a request', `${name} with ${mandate.name}, key ${key?.slice(0, 4) ?? 'none'}`, order);
    request.arrivedAt = this.#world.now;
    this.requests.push(request);
  }

  ran(run, id) {
    const world = this.#world;
    const followsRelease = this.runs.some((other) => other.order === run.order && this.mayBeReleased(other));
    const kind = followsRelease ? 'handler: runs after a release' : 'handler: runs';
    world.note(kind, `${run.name} as ${shortId(id)}`, run.order);
    Object.assign(run, { id, ranAt: world.now });
    // A store that has forgotten an attempt gives its id again.
    this.attempt(id).trackedAt = undefined;
    checkRunsOnce(world, run);
    checkIdIsNew(world, run);
    checkOpenMandate(world, run);
    this.runs.push(run);
    return run;
  }

  /** A charge or a reconciler is about to return an outcome that says so. */
  asked(id, what) {
    const attempt = this.attempt(id);
    attempt[what].askedAt = Math.min(attempt[what].askedAt, this.#world.now);
    attempt.isDeclinedUntracked = false;
  }

  confirmed(id, what) {
    const fact = this.attempt(id)[what];
    fact.doneAt = Math.min(fact.doneAt, this.#world.now);
  }

  /** This decline counts only if no `track` succeeds for the attempt, whether before it or after. */
  declinedUntracked(id) {
    const attempt = this.attempt(id);
    if (attempt.trackedAt !== undefined || attempt.release.askedAt < NEVER) return;
    this.asked(id, 'release');
    attempt.isDeclinedUntracked = true;
  }

  /** The run is about to charge. Whatever was excused by a decline for want of a reference is judged again. */
  tracked(run, reference) {
    const attempt = this.attempt(run.id);
    this.#world.note('handler: tracks', `${run.name} ${reference}`, run.order);
    attempt.trackedAt = this.#world.now;
    if (!attempt.isDeclinedUntracked) return;
    Object.assign(attempt, { release: unasked(), isDeclinedUntracked: false });
    checkRunsOnce(this.#world, run);
    checkOpenMandate(this.#world, run);
  }

  leftToOperator(attempts) {
    checkLeftToOperator(this.#world, attempts);
  }

  /** The handler is about to give a final answer. */
  handlerFinished(run) {
    run.finishedAt = this.#world.now;
  }

  answered(request, answer) {
    request.isAnswered = true;
    checkAnswer(this.#world, request, answer);
  }

  watchOperatorsRelease(id, isForReuse, call) {
    const { release, reuse, operatorsReuse } = this.attempt(id);
    this.asked(id, 'release');
    return this.#watch(isForReuse ? [release, reuse, operatorsReuse] : [release], call);
  }

  watchHandlersRelease(run, isForReuse, call) {
    const { release, reuse } = this.attempt(run.id);
    return this.#watch(isForReuse ? [release, reuse] : [release], call);
  }

  watchSettle(id, call) {
    return this.#watch([this.attempt(id).settle], call);
  }

  /** Refunds are kept by their reference, each with the most that it can have returned to a budget, and the least. */
  async watchRefund(run, { amount, reference, restoreBudget }, call) {
    const { refunds } = this.attempt(run.id);
    const refund = refunds.get(reference) ?? { least: 0, confirmed: 0 };
    refunds.set(reference, Object.assign(refund, { most: restoreBudget ? (amount ?? run.order.amount) : 0 }));
    const result = await call();
    // A refund of all that is left is of one unit at least.
    Object.assign(refund, { confirmed: amount ?? 1, least: restoreBudget ? (amount ?? 0) : 0 });
    checkRefunds(this.#world, run, result.refunded);
    return result;
  }

  /** What a run takes from its budget, with the `most` or the `least` that its refunds have returned. */
  costOf({ id, order }, bound) {
    const refunds = id === undefined ? [] : [...this.attempt(id).refunds.values()];
    return Math.max(order.amount - refunds.reduce((sum, refund) => sum + refund[bound], 0), 0);
  }

  async watchBudget(open, call) {
    const beganAt = this.#world.now;
    checkSpent(this.#world, open, (await call()).spent, beganAt);
  }

  async inspectCharged(inspect) {
    const world = this.#world;
    const charged = this.runs.filter((run) => world.processor.wasChargedBy(run));
    for (const run of charged) checkNotReleased(world, run, await inspect(run.id));
  }

  watchRevoke(open, call) {
    return this.#watch([this.revocation(open)], call);
  }

  listed(ids, beganAt) {
    checkListed(this.#world, ids, beganAt);
  }

  concluded(order, { outcome, code, refusalCode, idempotencyKey: key, error }) {
    const world = this.#world;
    world.note(
      `agent: ${outcome}`,
      `key ${key.slice(0, 4)} ${[code, refusalCode, error?.message].filter(Boolean).join(' ')}`,
      order,
    );
    this.outcomes.push({ order, outcome, key, client: world.scheduler.current });
    if (outcome === 'paid') checkOutcome(world, this.outcomes.at(-1));
  }

  stayedUnknown(order, payment) {
    checkMayStayUnknown(this.#world, order, payment);
  }

  paidInCalm(order, payment) {
    checkFinished(this.#world, order, payment);
  }

  /** Nothing more can be charged. */
  ended() {
    for (const outcome of this.outcomes) checkOutcome(this.#world, outcome);
    for (const request of this.requests) if (request.neverCharged) checkNeverCharged(this.#world, request);
    for (const order of this.#world.orders.values()) checkChargedOnce(this.#world, order);
  }

  async #watch(facts, call) {
    for (const fact of facts) fact.askedAt = Math.min(fact.askedAt, this.#world.now);
    const result = await call();
    if (result !== false) for (const fact of facts) fact.doneAt = Math.min(fact.doneAt, this.#world.now);
    return result;
  }
}

const unasked = () => ({ askedAt: NEVER, doneAt: NEVER });
