import { Delivery, type HttpClient } from './delivery.js';
import { type Payment, paymentOf } from './payment.js';
import type { Purchase } from './purchase.js';
import { Turns } from './turns.js';

interface Remembered {
  purchase: Purchase;
  delivery: Delivery;
}

/** Pays without `purchases`: it remembers a named purchase while that is under way or in doubt. */
export class RememberingPayer {
  readonly #client: HttpClient;
  readonly #unsettled = new Map<string, Remembered>();
  /** Callers take turns, so that each knows of the doubts of those before it. */
  readonly #turns = new Turns<Remembered>();

  constructor(client: HttpClient) {
    this.#client = client;
  }

  pay(purchase: Purchase, signal: AbortSignal | undefined): Promise<Payment> {
    const { name } = purchase;
    const earlier = name === undefined ? undefined : this.#unsettled.get(name);
    if (earlier && earlier.purchase.fingerprint !== purchase.fingerprint) {
      throw new Error('The outcome of this "purchaseId" is still unknown, for another request. Resume that one.');
    }
    const remembered = earlier ?? { purchase, delivery: new Delivery(purchase, this.#client) };
    if (name !== undefined) this.#unsettled.set(name, remembered);
    return this.#deliver(remembered, signal);
  }

  async #deliver(remembered: Remembered, signal: AbortSignal | undefined): Promise<Payment> {
    const { delivery } = remembered;
    try {
      return paymentOf(await this.#turns.take(remembered, () => delivery.deliver(signal)), {
        resume: (signal) => this.#deliver(remembered, signal),
        forget: async () => this.#forget(remembered),
      });
    } finally {
      if (!delivery.isInDoubt) this.#forget(remembered);
    }
  }

  #forget(remembered: Remembered): void {
    const { name } = remembered.purchase;
    if (name === undefined || this.#turns.isBusy(remembered)) return;
    // The name may have passed to a later purchase.
    if (this.#unsettled.get(name) === remembered) this.#unsettled.delete(name);
  }
}
