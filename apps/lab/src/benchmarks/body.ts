import { issueMandate } from '@ztrv/agent';
import { cpuPerDecision, interleave } from '../measure/rounds.js';
import { number } from '../report/table.js';
import type { Run } from '../run.js';
import { flat, times, user } from '../traffic/issuer.js';
import { mandateHeaders } from '../traffic/requests.js';
import { CONTEXT } from '../traffic/shop.js';
import { newVerifier } from './decisions.js';
import type { Figure } from './figure.js';

const ROUNDS = 21;
const REQUESTS = 5;
/** Half of the 7.7 that the first release measures. */
const TARGET = { atMost: 3.8 };

/** A JSON body of 1 MB under `body_hash`, which is read, parsed, checked, made canonical and hashed. */
export async function body(run: Run): Promise<Figure[]> {
  const verifier = newVerifier();
  // With its comma, each line takes 100 bytes.
  const line = (index: number) => ({ sku: String(index).padStart(8, '0'), quantity: 1, note: 'x'.repeat(58) });
  const json = { lines: times(10_000, line) };
  const text = flat(JSON.stringify(json));

  async function newRequest(): Promise<Request> {
    const mandate = await issueMandate({ key: user.privateKey, context: CONTEXT, body: json });
    const headers = { ...mandateHeaders(mandate), 'content-type': 'application/json' };
    return new Request('http://127.0.0.1/pay', { method: 'POST', headers, body: text });
  }
  const rounds = await interleave(run.scaled(ROUNDS, 3), {
    product: async () => cpuPerDecision(await Promise.all(times(REQUESTS, newRequest)), verifier.verify),
    parse: () => cpuPerDecision(Array(REQUESTS).fill(text), (each) => Boolean(JSON.parse(each))),
  });

  const inMs = (name: 'product' | 'parse') => number(rounds.median(name) / 1000, 1);
  const figure: Figure = {
    what: 'Cost of 1 MB of JSON under body_hash, beside JSON.parse',
    measured: `${inMs('product')} and ${inMs('parse')} ms of CPU`,
    value: rounds.ratio('product', 'parse'),
    target: TARGET,
  };
  return [figure];
}
