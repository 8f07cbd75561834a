import type { Outcome, Transaction, Values, Write } from '@ztrv/core/internal';
import type { gather } from './gather.js';
import { recordKey, SERVER_WITNESS } from './layout.js';
import { type Call, type Link, NotApplied, timeLeft } from './links/link.js';
import { COMPARE_AND_SET } from './scripts.js';
import { fromWire, toWire, valuesOf, writeArguments } from './wire.js';
import { lostAtOf, type Witness, type Witnesses } from './witnesses.js';

interface Job {
  transaction: Transaction;
  until: number;
  /** What its keys held when they were last seen, or else the guess. */
  values: Values;
  writes: readonly Write[];
  /** Redis was seen to hold one of its writes, as after a command that was sent twice. */
  mayHaveLanded: boolean;
  resolve(outcome: Outcome): void;
  reject(error: unknown): void;
}

const NOTHING: Values = new Map();
const DONE: Outcome = { status: 'done' };
/** A round that starts with less of the deadline left would end in an unknown outcome. */
const RESERVE_SHARE = 0.2;

/**
 * Transactions on one server. Each is decided on a guess, and applied if the guess was right, which for a new mandate
 * it is: one round trip. Otherwise the reply says what the keys hold. Those that are gathered share one script.
 */
export class Batches {
  readonly #link: Link;
  readonly #witnesses: Witnesses;
  readonly #deadlineMs: number;
  readonly #gather: ((job: Job) => void) | undefined;

  constructor(link: Link, witnesses: Witnesses, deadlineMs: number, gatherer?: typeof gather) {
    this.#link = link;
    this.#witnesses = witnesses;
    this.#deadlineMs = deadlineMs;
    this.#gather = gatherer?.((jobs: Job[]) => this.#send(jobs));
  }

  transact(transaction: Transaction, until: number): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      const values = transaction.guess ?? NOTHING;
      this.#enqueue({ transaction, until, values, writes: [], mayHaveLanded: false, resolve, reject });
    });
  }

  #enqueue(job: Job): void {
    // An undo must follow its claim at once.
    if (this.#gather && !job.transaction.isUndo) this.#gather(job);
    else this.#send([job]);
  }

  async #send(jobs: Job[]): Promise<void> {
    const call: Call = {
      until: Math.min(...jobs.map(({ until }) => until)),
      manner: jobs[0]?.transaction.isUndo ? 'urgent' : undefined,
      needsReplicas: (reply) =>
        jobs.some(
          (job, index) =>
            job.transaction.isClaim && job.writes.length > 0 && isApplied((reply as unknown[])[index + 1]),
        ),
    };

    let isSent = false;
    try {
      const witness = this.#witnesses.known(SERVER_WITNESS) ?? (await this.#witnesses.check(SERVER_WITNESS, call));
      const { keys, args } = plan(jobs, witness);
      isSent = true;
      const [seen, ...results] = (await this.#link.run(COMPARE_AND_SET, keys, args, call)) as unknown[];

      if (fromWire(seen) === witness.text) {
        for (const [index, job] of jobs.entries()) this.#conclude(job, results[index], witness);
      } else {
        await this.#witnesses.reconcile(SERVER_WITNESS, fromWire(seen), call);
        for (const job of jobs) this.#again(job);
      }
    } catch (cause) {
      const isCertain = !isSent || cause instanceof NotApplied;
      for (const job of jobs) {
        if (isCertain && !job.mayHaveLanded) job.resolve({ status: 'unavailable', cause });
        else job.reject(cause);
      }
    }
  }

  #conclude(job: Job, result: unknown, witness: Witness): void {
    if (isApplied(result) || !this.#stillWrites(job, result as unknown[], witness)) job.resolve(DONE);
    else this.#again(job);
  }

  /** The script read the keys at one instant, so a decision to write nothing needs no second look. */
  #stillWrites(job: Job, held: unknown[], witness: Witness): boolean {
    const values = valuesOf(job.transaction.keys, held);
    job.values = values;
    job.mayHaveLanded ||= job.writes.some(({ key, value }) => values.get(key) === value);
    return job.transaction.decide({ values, lostAt: lostAtOf([witness]) }).length > 0;
  }

  #again(job: Job): void {
    if (timeLeft(job.until) > this.#deadlineMs * RESERVE_SHARE) this.#enqueue(job);
    else if (job.mayHaveLanded) job.reject(new Error('A write could not be confirmed within the deadline.'));
    else job.resolve({ status: 'contended' });
  }
}

const isApplied = (result: unknown) => result === 1 || result === '1';

/** Each transaction is decided as if those before it had been applied, so one round can serve a whole budget. */
function plan(jobs: readonly Job[], witness: Witness): { keys: string[]; args: string[] } {
  const keys = [SERVER_WITNESS];
  const args = [toWire(witness.text)];
  const lostAt = lostAtOf([witness]);
  const planned = new Map<string, string>();

  for (const job of jobs) {
    const own = job.transaction.keys;
    const follows = own.some((key) => planned.has(key));
    const values = follows
      ? valuesOf(
          own,
          own.map((key) => toWire(planned.get(key) ?? job.values.get(key))),
        )
      : job.values;
    job.writes = job.transaction.decide({ values, lostAt });

    args.push(String(own.length));
    for (const key of own) {
      const write = job.writes.find((each) => each.key === key);
      keys.push(recordKey(key));
      args.push(toWire(values.get(key)), ...writeArguments(write));
      if (write) planned.set(key, write.value);
    }
  }
  return { keys, args };
}
