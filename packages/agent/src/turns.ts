/** Runs work that has the same name one piece after another, and keeps nothing for a name that is idle. */
export class Turns<Name> {
  readonly #lastInLine = new Map<Name, Promise<unknown>>();

  isBusy(name: Name): boolean {
    return this.#lastInLine.has(name);
  }

  async take<Value>(name: Name, work: () => Promise<Value>): Promise<Value> {
    const turn = (this.#lastInLine.get(name) ?? Promise.resolve()).then(work, work);
    this.#lastInLine.set(name, turn);
    try {
      return await turn;
    } finally {
      if (this.#lastInLine.get(name) === turn) this.#lastInLine.delete(name);
    }
  }
}
