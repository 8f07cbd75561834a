import { randomUUID } from 'node:crypto';
import { checkoutMandate, generateKey } from '@ztrv/agent';
import { cpuPerDecision, interleave } from '../measure/rounds.js';
import { number } from '../report/table.js';
import type { Run } from '../run.js';
import { newChain, newCheckout } from '../traffic/chains.js';
import { encode, flat, newMandate, seconds, sha256, signAsUser, times } from '../traffic/issuer.js';
import { CONTEXT } from '../traffic/shop.js';
import { byCheckoutHash, newVerifier } from './decisions.js';
import type { Figure } from './figure.js';

const ROUNDS = 21;
const FACTOR = 10;

/** Prepares for a size, and returns a round: the microseconds of CPU for one decision. */
type Subject = (size: number) => Promise<() => Promise<number>>;

/** `unitsOf` is what the cost of one decision is divided by. */
async function tenfold(run: Run, unit: string, size: number, subject: Subject, unitsOf = (units: number) => units) {
  const [small, large] = [await subject(size), await subject(size * FACTOR)];
  const rounds = await interleave(run.scaled(ROUNDS, 3), { small, large });
  const figure: Figure = {
    what: `Cost per unit, ${number(size * FACTOR)} ${unit} beside ${number(size)}`,
    measured: `${number(rounds.median('large'))} and ${number(rounds.median('small'))} µs of CPU a decision`,
    value: (rounds.ratio('large', 'small') * unitsOf(size)) / unitsOf(size * FACTOR),
    target: { atMost: 1.3 },
  };
  return [figure];
}

/** The unit is one decision, on a memory store that already holds so many records. */
export function records(run: Run): Promise<Figure[]> {
  const subject: Subject = async (size) => {
    const verifier = newVerifier();
    const spend = (count: number) =>
      cpuPerDecision(
        times(count, () => newMandate()),
        (mandate) => verifier.verifyMandate(mandate, CONTEXT),
      );
    await spend(size);
    return () => spend(100);
  };
  return tenfold(run, 'records', run.scaled(10_000), subject, () => 1);
}

export function disclosures(run: Run): Promise<Figure[]> {
  const decide = byCheckoutHash(newVerifier());
  async function newDisclosing(size: number) {
    const { jwt, hash: checkoutHash } = await newCheckout();
    const notes = times(size - 1, (index) => encode([randomUUID().slice(14), `note_${index}`, index]));
    const content = encode([randomUUID(), { ...checkoutMandate(jwt), _sd: notes.map(sha256) }]);
    const payload = { iat: seconds(), delegate_payload: [{ '...': sha256(content) }], _sd_alg: 'sha-256' };
    return { mandate: flat([signAsUser('dc+sd-jwt', payload), content, ...notes, ''].join('~')), checkoutHash };
  }
  return tenfold(run, 'disclosures', 150, async (size) => async () => {
    return cpuPerDecision(await Promise.all(times(6000 / size, () => newDisclosing(size))), decide);
  });
}

/** A chain whose open mandate has a requirement for every line of the checkout. */
export async function cart(run: Run): Promise<Figure[]> {
  const decide = byCheckoutHash(newVerifier());
  const agent = await generateKey();
  return tenfold(run, 'cart lines', 100, async (size) => async () => {
    return cpuPerDecision(await Promise.all(times(4000 / size, () => newChain(agent, size))), decide);
  });
}
