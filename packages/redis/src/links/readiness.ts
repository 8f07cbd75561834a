import { NotApplied } from '@ztrv/core/store';
import type { IoredisConnection } from './ioredis-types.js';
import { type Call, closed, timeLeft } from './link.js';

/** Keeps commands out of ioredis's offline queue, where they would pile up and run long after their deadline. */
export class Readiness {
  readonly #client: IoredisConnection;
  readonly #waiting = new Set<() => void>();
  #lastError: Error | undefined;
  #isDetached = false;

  readonly #listeners = {
    ready: () => {
      this.#lastError = undefined;
      this.wake();
    },
    close: () => this.wake(),
    end: () => this.wake(),
    // A Cluster's own error says only that no node answered, and not that the password was wrong.
    error: (error: Error & { lastNodeError?: Error }) => {
      this.#lastError = error.lastNodeError ?? error;
    },
  };

  constructor(client: IoredisConnection) {
    this.#client = client;
    for (const [event, listener] of Object.entries(this.#listeners)) client.on(event, listener);
  }

  get isReady(): boolean {
    return !this.#isDetached && this.#client.status === 'ready';
  }

  /** Resolves when something has changed. A plain call waits only for a connection that is being made. */
  async change({ until, manner }: Call): Promise<void> {
    if (this.#isDetached) throw closed();
    const client = this.#client;
    if (client.status === 'wait') client.connect().catch(() => {});
    const isConnecting = client.status === 'connecting' || client.status === 'connect';
    const msLeft = timeLeft(until);
    if (msLeft <= 0 || client.status === 'end' || !(isConnecting || manner)) {
      const reason = this.isReady
        ? 'it has stopped answering'
        : (this.#lastError?.message ?? `its connection is "${client.status}"`);
      throw new NotApplied(`Redis is away: ${reason}`);
    }

    await new Promise<void>((resolve) => {
      const resume = () => {
        clearTimeout(timer);
        this.#waiting.delete(resume);
        resolve();
      };
      const timer = setTimeout(resume, msLeft);
      // Background work must not keep a process from ending.
      if (manner) timer.unref?.();
      this.#waiting.add(resume);
    });
  }

  wake(): void {
    for (const resume of this.#waiting) resume();
  }

  detach(): void {
    for (const [event, listener] of Object.entries(this.#listeners)) this.#client.off(event, listener);
    this.#isDetached = true;
    this.wake();
  }
}
