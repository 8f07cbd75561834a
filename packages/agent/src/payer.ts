import { Delivery, type HttpClient } from './delivery.js';
import { randomText } from './issue.js';
import { type Payment, paymentOf, type Result, unknown } from './payment.js';
import type { Authorized, Purchase } from './purchase.js';
import { actionsOn } from './saved/by-hand.js';
import type { Ending } from './saved/endings.js';
import { Unreadable } from './saved/format.js';
import { keyOf, type PurchaseStore, StoreAway } from './saved/purchase-store.js';
import * as state from './saved/state.js';
import { isOpen, LEASE_MS, type Saved } from './saved/state.js';
import { pause, repeatWhile } from './waiting.js';

const ANOTHER_REQUEST =
  'This "purchaseId" is saved with another method, URL, body or context. Repeat that request to learn its outcome.';
const GONE = 'This purchase has been given up, forgotten, or lost from "purchases", so it is not sent again.';
const BUSY = 'Another call is at work on this purchase.';

const FIRST_LOOK_MS = 10;
const LONGEST_LOOK_MS = 500;
/** A purchase that is still open after this long needs a person, whatever keeps it open. */
const OVERDUE_MS = 86_400_000;

/** The purchase is no longer in the store. */
export class Gone extends Error {}

/**
 * One call of `pay`, with the `resume` calls that follow it. Any number of payers, in any process, can have the same
 * purchase. They take turns, and a purchase is `refused` only once the store says so, which is why they never disagree.
 */
export class Payer {
  /** It is also the id of the purchase, if this payer is the one to begin it. */
  readonly #id = randomText();
  readonly #purchase: Purchase;
  readonly #store: PurchaseStore;
  readonly #client: HttpClient;
  readonly #isFromList: boolean;
  /** The purchase as this payer last saw it. */
  #seen: Saved | undefined;
  #ending: Ending | undefined;
  #delivery: Delivery | undefined;
  #attempts = 0;
  #latest: Promise<Payment | undefined> = Promise.resolve(undefined);
  #known: Result | undefined;

  /** `listed` is for a purchase that was found on the list of open ones. Its payer never begins another. */
  constructor(purchase: Purchase, store: PurchaseStore, client: HttpClient, listed?: Saved) {
    this.#purchase = purchase;
    this.#store = store;
    this.#client = client;
    this.#seen = listed;
    this.#isFromList = listed !== undefined;
  }

  /** Rejects only if nothing was sent, and nothing will be. */
  pay(signal: AbortSignal | undefined): Promise<Payment> {
    const payment = this.#latest.then(() => this.#pay(signal));
    this.#latest = payment.catch(() => undefined);
    return payment;
  }

  async #pay(signal: AbortSignal | undefined): Promise<Payment> {
    const result = this.#known ?? (await this.#advance(signal).then((next) => this.#withAge(next), asUnknown));
    if (result.outcome !== 'unknown') this.#known = result;
    const seen = this.#seen;
    const { merchantId, purchaseId } = this.#purchase.call;
    return paymentOf(result, {
      merchantId,
      purchaseId,
      idempotencyKey: seen?.idempotencyKey ?? '',
      attempts: this.#attempts,
      resume: (signal) => this.pay(signal),
      ...(result.error instanceof Unreadable ? this.#actionsOnUnreadable() : actionsOn(seen, this.#store)),
    });
  }

  #withAge(result: Result): Result {
    const isOverdue = Date.now() - (this.#seen?.startedAt ?? Date.now()) > OVERDUE_MS;
    return isOverdue ? { ...result, nextStep: 'ask' } : result;
  }

  async #advance(signal: AbortSignal | undefined): Promise<Result> {
    const saved = await this.#waitForTurn(signal);
    if (!this.#canWorkOn(saved)) return this.#resultOf(saved);
    if (saved.lease?.holder !== this.#id) return unknown('wait', new Error(BUSY));

    const work = this.#authorizeAndSend(saved, signal).catch((error) => this.#giveUp(saved, error));
    repeatWhile(work, LEASE_MS / 3, () => this.#renewLease(saved));
    return (await work) ?? this.#advance(signal);
  }

  /** Resolves to the purchase once it is this payer's to work on, or nobody's, or else when it has waited enough. */
  async #waitForTurn(signal: AbortSignal | undefined): Promise<Saved | undefined> {
    const { attempts, timeoutMs } = this.#client.retries;
    // A `pay` call wants the other payer's outcome. Going through the list, it is enough to outlast a dead payer's lease.
    const until = performance.now() + LEASE_MS + (this.#isFromList ? LONGEST_LOOK_MS : attempts * timeoutMs);
    for (let lookMs = FIRST_LOOK_MS; ; lookMs = Math.min(2 * lookMs, LONGEST_LOOK_MS)) {
      const saved = await this.#tryToTake(signal);
      this.#seen = saved ?? this.#seen;
      const isBusy = this.#canWorkOn(saved) && saved.lease?.holder !== this.#id;
      if (!isBusy || signal?.aborted || performance.now() > until) return saved;
      await pause(lookMs, signal);
    }
  }

  async #tryToTake(signal: AbortSignal | undefined): Promise<Saved | undefined> {
    // The record of a paid purchase may have lapsed, and its name may now be that of a later one.
    if (this.#ending?.saved?.outcome === 'paid') return this.#ending.saved;
    const key = keyOf(this.#purchase.name);
    const saved = await this.#store.change(key, (present) => this.#taken(present), signal);
    if (this.#canWorkOn(saved)) this.#ending = this.#store.endings?.of(key);
    const tellsNothing = !saved || saved.outcome === 'unsent';
    return tellsNothing ? (this.#ending?.saved ?? saved) : saved;
  }

  #canWorkOn(saved: Saved | undefined): saved is Saved & { outcome: 'unknown' } {
    return isOpen(saved) && saved.fingerprint === this.#purchase.fingerprint;
  }

  /** A payer that has seen a purchase must not pay again when that is forgotten. One that only waited may follow an unsent one. */
  #mayBeginInPlaceOf(saved: Saved | undefined): boolean {
    if (saved?.outcome === 'unsent') return !this.#isFromList && this.#attempts === 0;
    return !this.#seen && (!saved || saved.isForgotten === true);
  }

  /** The purchase with this payer's lease on it, where that may be. */
  #taken(saved: Saved | undefined): Saved | undefined {
    const [purchase, now] = [this.#purchase, Date.now()];
    const begin = () => state.begun(purchase, this.#id, now);
    if (!isOpen(saved)) return this.#mayBeginInPlaceOf(saved) ? begin() : saved;
    if (state.isHeldByAnother(saved, this.#id, now)) return saved;
    if (saved.fingerprint !== purchase.fingerprint) return saved.request || this.#seen ? saved : begin();
    return state.leased({ ...saved, call: saved.call ?? purchase.call }, this.#id, now);
  }

  /** Resolves to undefined if another payer has got ahead of this one, which must then look again. */
  async #authorizeAndSend(leased: Saved, signal: AbortSignal | undefined): Promise<Result | undefined> {
    const saved = leased.request ? leased : await this.#authorize(leased, signal);
    if (saved?.id !== leased.id || saved.lease?.holder !== this.#id) return undefined;

    const request = saved.request as Authorized;
    if (this.#delivery?.savedId !== saved.id) this.#delivery = new Delivery(saved.id, this.#client);
    const sent = await this.#delivery.deliver(this.#purchase, request, saved.onlySender !== this.#id, signal);
    this.#attempts += sent.attempts;

    try {
      const after = await this.#change(saved, (present) => state.afterSending(present, sent, this.#id), signal);
      if (sent.outcome === 'paid' || (after?.id === saved.id && after.outcome === sent.outcome)) return sent;
      return isOpen(after) ? { ...sent, outcome: 'unknown' } : this.#resultOf(after);
    } catch (error) {
      // While the purchase is open in the store, another payer can send it, and the merchant may take it then.
      return sent.outcome === 'refused' ? { ...sent, ...unknown('resume', error) } : sent;
    }
  }

  async #authorize(leased: Saved, signal: AbortSignal | undefined): Promise<Saved | undefined> {
    signal?.throwIfAborted();
    const request = await this.#purchase.authorize();
    return this.#changeIfOpen(leased, (present) => state.authorized(present, request, this.#id, Date.now()));
  }

  /** For a failure before the first request, such as a user who says no. Rethrows it if that ends the purchase. */
  async #giveUp(leased: Saved, error: unknown): Promise<Result> {
    if (error instanceof StoreAway) throw error;
    const after = await this.#changeIfOpen(leased, (present) => state.givenUp(present, this.#id));
    if (after?.outcome === 'unsent' && after.id === this.#id) throw error;
    return isOpen(after) ? unknown('resume', error) : this.#resultOf(after);
  }

  #renewLease(leased: Saved): Promise<unknown> {
    const renewed = (saved: Saved | undefined) =>
      saved?.id === leased.id && saved.lease?.holder === this.#id ? state.leased(saved, this.#id, Date.now()) : saved;
    return this.#store.change(keyOf(leased.name), renewed);
  }

  /** Nothing is known of such a purchase, so all that can be done is to replace it. */
  #actionsOnUnreadable(): Pick<Payment, 'forget' | 'settle'> {
    const standIn = state.begun(this.#purchase, this.#id, Date.now());
    const replace = (saved: Saved) => this.#store.replaceUnreadable(keyOf(standIn.name), saved);
    return {
      forget: () => replace(state.forgotten(standIn)),
      settle: async (outcome) => replace(state.settled(standIn, outcome)),
    };
  }

  /** Changes that very purchase, and no later one of its name. */
  async #change({ name, id }: Saved, next: (saved: Saved) => Saved, signal?: AbortSignal) {
    const after = await this.#store.change(keyOf(name), (saved) => (saved?.id === id ? next(saved) : saved), signal);
    if (after?.id === id) this.#seen = after;
    return after;
  }

  #changeIfOpen(leased: Saved, next: (saved: Saved) => Saved) {
    return this.#change(leased, (saved) => (isOpen(saved) ? next(saved) : saved));
  }

  /** What the store alone says of a purchase that this payer cannot work on. */
  #resultOf(saved: Saved | undefined): Result {
    const { outcome, code: refusalCode, reply } = saved ?? {};
    if (outcome === 'refused') return { outcome, nextStep: 'ask', refusalCode, reply };
    if (saved && saved.fingerprint !== this.#purchase.fingerprint) return unknown('ask', new Error(ANOTHER_REQUEST));
    return outcome === 'paid' ? { outcome, nextStep: 'ask', refusalCode, reply } : unknown('ask', new Gone(GONE));
  }
}

function asUnknown(error: unknown): Result {
  if (error instanceof StoreAway) return unknown('resume', error);
  if (error instanceof Unreadable) return unknown('ask', error);
  throw error;
}
