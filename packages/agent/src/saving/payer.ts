import { Delivery, type HttpClient } from '../delivery.js';
import { randomText } from '../issue.js';
import { type Payment, paymentOf, type Result } from '../payment.js';
import type { Purchase } from '../purchase.js';
import { Turns } from '../turns.js';
import type { Saved, Unsettled } from './format.js';
import { CannotResume, type Purchases, Slot, Unreadable } from './slot.js';

/** One call of `pay`, which its payment's `resume` and `forget` go on with. */
interface Call {
  name: string;
  purchase: Purchase;
  slot: Slot;
  /** The purchase that this call has found under its name, or begun. */
  saved?: Saved;
  delivery?: Delivery;
  last?: Result;
  isForgotten?: boolean;
}

const CLAIMED =
  'Another process began to authorise this "purchaseId", and has not saved it. If that process has ended or ' +
  'given up, nothing was sent: call forget(), and pay again.';
const UNWRITTEN = '"purchases" does not show what is written to it, so it may hide a saved purchase.';
const ANOTHER_REQUEST =
  'This "purchaseId" is saved with another method, URL, body or context. Repeat that request to resume it.';
const FORGOTTEN = 'This purchase has been forgotten by another call, so it is not sent again.';
const REFUSAL_UNSAVED =
  '"purchases" could not save the refusal of this purchase, so a restart would send it again. Call resume().';
const NOT_SEEN = 'This "purchaseId" has a saved purchase that this payment has not seen. Call resume() first.';

const ignore = () => {};

/** Pays with `purchases`: it saves a purchase before its first send, and keeps it until it is forgotten. */
export class SavingPayer {
  readonly #purchases: Purchases;
  readonly #client: HttpClient;
  readonly #claimant = randomText();
  readonly #turns = new Turns<string>();
  /** Mandates that were obtained and could not be saved. The next call saves them, and asks for no other. */
  readonly #unsaved = new Map<string, Unsettled>();
  /** By purchase id, refusals that could not be saved. The next call saves them, and sends nothing. */
  readonly #unsavedRefusals = new Map<string, Result>();

  constructor(purchases: Purchases, client: HttpClient) {
    this.#purchases = purchases;
    this.#client = client;
  }

  pay(purchase: Purchase, signal: AbortSignal | undefined): Promise<Payment> {
    const { name } = purchase;
    if (name === undefined) throw new TypeError('With "purchases", a payment needs a "purchaseId" to be saved under.');
    const slot = new Slot(this.#purchases, name, this.#client.retries.timeoutMs);
    return this.#proceed({ name, purchase, slot }, signal);
  }

  async #proceed(call: Call, signal: AbortSignal | undefined): Promise<Payment> {
    const result = await this.#turns.take(call.name, async () => {
      // A known outcome stands, and what is no longer saved must not be sent.
      if (call.last && (call.last.outcome !== 'unknown' || call.isForgotten)) return call.last;
      call.last = await this.#advance(call, signal).catch((error): Result => {
        if (!(error instanceof CannotResume)) throw error;
        return { ...nothingSent(call), outcome: 'unknown', error };
      });
      return call.last;
    });
    return paymentOf(result, {
      resume: (signal) => this.#proceed(call, signal),
      forget: () => this.#turns.take(call.name, () => this.#forget(call)),
    });
  }

  async #advance(call: Call, signal: AbortSignal | undefined): Promise<Result> {
    const { name, purchase, slot } = call;
    if (call.saved) call.saved = await readAgain(slot, call.saved);
    call.saved ??= (await slot.read()) ?? (await this.#begin(call, signal));
    const { saved } = call;
    this.#unsaved.delete(name);

    if (saved.fingerprint !== purchase.fingerprint) throw new CannotResume(ANOTHER_REQUEST);
    if (saved.outcome !== 'unknown') {
      return { ...nothingSent(call), outcome: saved.outcome, code: saved.code, reply: saved.reply };
    }

    call.delivery ??= new Delivery(purchase, this.#client, { authorized: saved.request, mayHaveBeenSent: true });
    const result = this.#unsavedRefusals.get(saved.id) ?? (await call.delivery.deliver(signal));
    // If this write is lost, the request is still there, and the next call asks the merchant.
    await saveOutcome(slot, saved, result).catch(ignore);
    return result.outcome === 'refused' ? this.#confirmRefusal(slot, saved, result) : result;
  }

  /** While the request is still saved, a later call can send it, and the merchant may take it then. */
  async #confirmRefusal(slot: Slot, { id }: Unsettled, refusal: Result): Promise<Result> {
    const present = await slot.read().catch(() => undefined);
    if (present?.id === id && present.outcome === 'refused') {
      this.#unsavedRefusals.delete(id);
      return refusal;
    }
    this.#unsavedRefusals.set(id, refusal);
    return { ...refusal, outcome: 'unknown', error: new Error(REFUSAL_UNSAVED) };
  }

  /** Obtains the mandate and saves the request, unless another process has done so since the slot was read. */
  async #begin(call: Call, signal: AbortSignal | undefined): Promise<Saved> {
    const { name, purchase, slot } = call;
    const claim = await slot.claim(this.#claimant);
    const earlier = await slot.read();
    if (earlier) {
      await slot.unclaim().catch(ignore);
      return earlier;
    }
    if (claim !== 'won') throw new CannotResume(claim === 'lost' ? CLAIMED : UNWRITTEN);

    const saved = this.#unsaved.get(name) ?? (await authorize(call, signal));
    this.#unsaved.set(name, saved);
    await slot.write(saved);
    await slot.unclaim().catch(ignore);
    call.delivery = new Delivery(purchase, this.#client, { authorized: saved.request, mayHaveBeenSent: false });
    return saved;
  }

  async #forget(call: Call): Promise<void> {
    if (call.isForgotten) return;
    const present = await call.slot.read().catch((error) => {
      if (!(error instanceof Unreadable)) throw error;
      return 'unreadable' as const;
    });
    if (typeof present === 'object' && !call.saved) throw new Error(NOT_SEEN);

    // The name may have passed to a later purchase, which is not this payment's to forget.
    if (present === 'unreadable' || present?.id === call.saved?.id) {
      await call.slot.clear();
      this.#unsaved.delete(call.name);
    }
    if (call.saved) this.#unsavedRefusals.delete(call.saved.id);
    call.isForgotten = true;
  }
}

async function readAgain(slot: Slot, saved: Saved): Promise<Saved> {
  const present = await slot.read();
  // Whoever forgot the purchase may have paid anew since.
  if (present?.id !== saved.id) throw new CannotResume(FORGOTTEN);
  // Another process's refusal says nothing of this one's tries.
  return present.outcome === 'paid' ? present : saved;
}

async function authorize({ purchase, slot }: Call, signal: AbortSignal | undefined): Promise<Unsettled> {
  try {
    signal?.throwIfAborted();
    const request = await purchase.authorize();
    const idempotencyKey = request.headers['idempotency-key'] as string;
    return { id: randomText(), fingerprint: purchase.fingerprint, idempotencyKey, outcome: 'unknown', request };
  } catch (error) {
    await slot.unclaim().catch(ignore);
    throw error;
  }
}

/** The merchant keeps its answer for a day or so. With the outcome saved, a later call does not depend on that. */
async function saveOutcome(slot: Slot, { request: _, ...saved }: Unsettled, { outcome, code, reply }: Result) {
  if (outcome === 'unknown') return;
  const present = await slot.read();
  if (present?.id === saved.id && present.outcome !== 'paid') await slot.write({ ...saved, outcome, code, reply });
}

function nothingSent({ saved }: Call): Omit<Result, 'outcome'> {
  const idempotencyKey = saved?.idempotencyKey ?? '';
  return { reply: undefined, code: undefined, error: undefined, attempts: 0, idempotencyKey };
}
