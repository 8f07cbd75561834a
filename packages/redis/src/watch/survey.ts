import { SETTINGS } from '../scripts.js';
import type { Watched } from './watch.js';

/** Tells the operator, once for each setting, of a Redis that is set up to forget. */
export class Survey {
  readonly #watched: Watched;
  readonly #reported = new Set<string>();

  constructor(watched: Watched) {
    this.#watched = watched;
  }

  /** Asks the servers that hold these keys. It never rejects, and takes what a server does not say for harmless. */
  async run(keys: readonly string[]): Promise<void> {
    const { link, user, deadlineMs } = this.#watched;
    const call = { until: performance.now() + deadlineMs };
    const replies = await Promise.all(keys.map((key) => link.run(SETTINGS, [key], [], call).catch(() => '')));
    for (const warning of replies.flatMap((reply) => warningsOf(String(reply)))) {
      if (!this.#reported.has(warning)) user.report(warning);
      this.#reported.add(warning);
    }
  }
}

function warningsOf(settings: string): string[] {
  const [, policy, appendOnly] = /^=(\S*) (\S*)$/.exec(settings) ?? [];
  const warnings: string[] = [];
  if (policy && policy !== 'noeviction') {
    warnings.push(
      `Redis has maxmemory-policy ${policy}, which can drop the record of a spent mandate. Set it to noeviction.`,
    );
  }
  if (appendOnly === '0') {
    warnings.push(
      'Redis has appendonly off, so a restart forgets the mandates that were spent since its last snapshot. ' +
        'Set appendonly to yes.',
    );
  }
  return warnings;
}
