/** A stream of chance that its seed decides. The generator is SplitMix32. */
export class Random {
  #state;

  constructor(seed) {
    this.#state = seed;
    // Neighbouring seeds must not give neighbouring states.
    this.#state = this.word();
  }

  /** 32 bits. */
  word() {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let mixed = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return (mixed ^ (mixed >>> 15)) >>> 0;
  }

  fraction() {
    return this.word() / 2 ** 32;
  }

  chance(probability) {
    return this.fraction() < probability;
  }

  /** A whole number. Both ends are included. */
  between(least, most) {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  /** A whole number, with each order of magnitude as likely as any other. */
  spread(least, most) {
    return Math.round(least * (most / least) ** this.fraction());
  }

  pick(choices) {
    return choices[this.between(0, choices.length - 1)];
  }

  hex(digits) {
    let text = '';
    while (text.length < digits) text += this.word().toString(16).padStart(8, '0');
    return text.slice(0, digits);
  }
}
