/** A request's share of the budget. */
export interface Share {
  /** All of its body has come, so it is no longer in danger of being dropped. */
  arrived(): void;
  release(): void;
}

interface Upload {
  bytes: number;
  drop(): void;
}

/** Payments are smaller than this, and a part of the budget is kept for them. */
const SMALL_BYTES = 64 * 1024;
const SHARE_FOR_LARGE = 0.75;

/** Bounds the bytes of request bodies that the gateway holds at once. */
export class BodyBudget {
  readonly #total: number;
  readonly #unfinished = new Set<Upload>();
  #used = 0;

  constructor(totalBytes: number) {
    this.#total = totalBytes;
  }

  /**
   * Makes room by dropping the largest upload that has not finished, since whoever holds the budget without using it
   * must not keep it from those who would. Undefined where that is not enough.
   */
  reserve(bytes: number, drop: () => void): Share | undefined {
    const limit = bytes <= SMALL_BYTES ? this.#total : this.#total * SHARE_FOR_LARGE;
    // One body alone always fits, whatever the flag says.
    while (this.#used > 0 && this.#used + bytes > limit) {
      const largest = this.#largestUnfinished();
      if (!largest || (largest.bytes < bytes && bytes > SMALL_BYTES)) return undefined;
      this.#release(largest);
      largest.drop();
    }

    const upload = { bytes, drop };
    this.#used += bytes;
    this.#unfinished.add(upload);
    return { arrived: () => void this.#unfinished.delete(upload), release: () => this.#release(upload) };
  }

  /** Of equals, the oldest. */
  #largestUnfinished(): Upload | undefined {
    let largest: Upload | undefined;
    for (const upload of this.#unfinished) if (upload.bytes > (largest?.bytes ?? 0)) largest = upload;
    return largest;
  }

  #release(upload: Upload): void {
    this.#unfinished.delete(upload);
    this.#used -= upload.bytes;
    upload.bytes = 0;
  }
}
