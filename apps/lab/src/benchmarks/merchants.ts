import { generateKey, issueMandate, type KeyPair } from '@ztrv/agent';
import { cpuPerDecision, interleave } from '../measure/rounds.js';
import { number } from '../report/table.js';
import type { Run } from '../run.js';
import { flat, times } from '../traffic/issuer.js';
import { CONTEXT } from '../traffic/shop.js';
import { newVerifier } from './decisions.js';
import type { Figure } from './figure.js';

const DECISIONS_A_ROUND = 500;

/** Each merchant has an issuer, a checkout key and a receipt key of its own, and they take turns. */
async function processorOf(count: number): Promise<() => Promise<number>> {
  const rows = new Map<string, { issuer: KeyPair; json: string }>();
  for (let index = 0; index < count; index++) {
    const [issuer, own] = [await generateKey(), await generateKey()];
    const trust = { keys: issuer.publicKey, checkoutKeys: own.publicKey, receipts: { key: own.privateKey } };
    rows.set(`merchant-${index}`, { issuer, json: JSON.stringify(trust) });
  }
  // A new object each time, as from a database.
  const verifier = newVerifier({ merchants: (id) => JSON.parse(rows.get(id)?.json ?? 'null') });

  let turn = 0;
  async function newPayment() {
    const context = { ...CONTEXT, merchantId: `merchant-${turn++ % count}` };
    const key = (rows.get(context.merchantId) as { issuer: KeyPair }).issuer.privateKey;
    return { context, mandate: flat(await issueMandate({ key, context })) };
  }
  const round = async () =>
    cpuPerDecision(await Promise.all(times(DECISIONS_A_ROUND, newPayment)), ({ mandate, context }) =>
      verifier.verifyMandate(mandate, context),
    );
  while (turn < count) await round();
  return round;
}

export async function merchants(run: Run): Promise<Figure[]> {
  const count = run.scaled(10_000);
  const [one, many] = [await processorOf(1), await processorOf(count)];
  const rounds = await interleave(run.scaled(21, 3), { one, many });
  const figure: Figure = {
    what: `Cost of a decision, ${number(count)} merchants beside one`,
    measured: `${number(rounds.median('many'))} and ${number(rounds.median('one'))} µs of CPU a decision`,
    value: rounds.ratio('many', 'one'),
    target: { atMost: 1.3 },
  };
  return [figure];
}
