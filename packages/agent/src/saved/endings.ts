import { isOpen, type Saved } from './state.js';

/** `saved` is unset while the purchase is open, and is then the purchase as it ended. */
export interface Ending {
  saved?: Saved;
}

/**
 * A record in the process's own memory lapses soon after its purchase ends, but a payment can be resumed at any time. So
 * each payer of an open purchase holds its `Ending`. Once that is filled in, only those payers keep it in memory.
 */
export class Endings {
  readonly #ofOpenPurchases = new Map<string, Ending>();

  of(key: string): Ending | undefined {
    return this.#ofOpenPurchases.get(key);
  }

  note(key: string, saved: Saved): void {
    const ending = this.of(key) ?? {};
    if (isOpen(saved)) {
      this.#ofOpenPurchases.set(key, ending);
      return;
    }
    // To a payer that cannot take its place, a purchase that was never sent is simply one that charged nothing.
    ending.saved = saved.outcome === 'unsent' ? { ...saved, outcome: 'refused' } : saved;
    this.#ofOpenPurchases.delete(key);
  }
}
