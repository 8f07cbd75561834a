import type { Database } from './database.js';
import type { Installation } from './installation.js';
import type { Statements } from './statements.js';

const EVERY_MS = 30_000;
/** Between the batches of a backlog, so that payments get their turn, and a process that is done can end. */
const PAUSE_MS = 10;

/** Removes lapsed rows, and looks at the server's settings again. It never keeps a process alive. */
export class Upkeep {
  readonly #database: Database;
  readonly #statements: Statements;
  readonly #installation: Installation;
  readonly #report: (problem: unknown) => void;
  #timer: NodeJS.Timeout | undefined;
  #running: Promise<void> | undefined;
  #isStopped = false;

  constructor(
    database: Database,
    statements: Statements,
    installation: Installation,
    report: (problem: unknown) => void,
  ) {
    this.#database = database;
    this.#statements = statements;
    this.#installation = installation;
    this.#report = report;
  }

  /** The first sweep comes at once, for the sake of processes that never live long. */
  start(): void {
    if (!this.#timer) this.#schedule(PAUSE_MS);
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    clearTimeout(this.#timer);
    await this.#running;
  }

  #schedule(afterMs: number): void {
    if (this.#isStopped) return;
    this.#timer = setTimeout(() => {
      if (!this.#database.isEnded) this.#running = this.#run(afterMs === EVERY_MS);
    }, afterMs).unref();
  }

  async #run(checksServer: boolean): Promise<void> {
    let hasMore = false;
    try {
      if (checksServer) await this.#installation.check();
      hasMore = await this.#database.use((client) => this.#statements.sweep(client), this.#database.setUpMs);
    } catch (cause) {
      if (!this.#database.isEnded) this.#report(new Error('Lapsed records could not be removed.', { cause }));
    }
    this.#schedule(hasMore ? PAUSE_MS : EVERY_MS);
  }
}
