import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startProcess, startRedis } from 'harness';
import { cart, extend, root, user, ztrvMandate } from '../support/signing/mandates.js';

const now = () => Math.floor(Date.now() / 1000);
export const dated = () => ({ claims: { iat: now() } });

/** A new Redis, on which merchants of any build can be started. Their handlers note each run in one file. */
export async function openShop() {
  const redis = await startRedis();
  const runsFile = join(redis.directory, 'runs');
  writeFileSync(runsFile, '');
  const started = [];
  const runs = () => readFileSync(runsFile, 'utf8').split('\n').slice(0, -1).map(JSON.parse);

  return {
    async start(program) {
      const args = [program, JSON.stringify({ keys: user.jwk, runsFile })];
      const { match, stop } = await startProcess(process.execPath, args, {
        ready: /port (\d+)\./,
        env: { ZTRV_REDIS_URL: redis.url },
      });
      started.push(stop);
      return { ...clientOf(`http://127.0.0.1:${match[1]}`), stop };
    },
    /** The id of each run of a handler for this purchase. */
    runsOf: ({ label }) => runs().flatMap((run) => (run.label === label ? run.id : [])),
    async stop() {
      await Promise.all(started.map((stop) => stop()));
      await redis.stop();
    },
  };
}

function clientOf(origin) {
  return {
    /** `outcome` is 'ran', 'stored answer', or the refusal's code. */
    async pay({ mandate, json, route = 'pay', session, label }, { key, handler = 'pay' } = {}) {
      const headers = { 'ztrv-mandate': mandate, 'ztrv-agent-id': 'agent', 'ztrv-task-id': 'task', label, handler };
      if (session) headers.session = JSON.stringify(session);
      if (json) headers['content-type'] = 'application/json';
      if (key) headers['idempotency-key'] = key;
      const response = await fetch(`${origin}/${route}`, { method: 'POST', headers, body: JSON.stringify(json) });
      const body = await response.json();
      const outcome = response.headers.has('idempotent-replayed') ? 'stored answer' : (body.code ?? 'ran');
      return { outcome, answer: { status: response.status, by: response.headers.get('order-by'), body }, id: body.id };
    },
    ask: async (path) => (await fetch(`${origin}/${path}`, { method: 'POST' })).json(),
  };
}

/** `sign` gives another mandate for the same purchase each time. */
function purchaseOf(sign, route, session) {
  const label = randomUUID();
  const signedAfresh = () => ({ label, route, session, mandate: sign(label), signedAfresh });
  return signedAfresh();
}

export const withoutPurchaseId = () => purchaseOf(() => ztrvMandate({ iat: now() }));
export const withPurchaseId = () => purchaseOf((label) => ztrvMandate({ iat: now(), purchase_id: label }));

const approved = (content) => root({ ...content, exp: now() + 600 }, dated());

export function signedByUser(kind) {
  const order = cart();
  return purchaseOf(() => approved(order[kind]), kind, order.context);
}

/** The checkout mandate and the payment mandate of one cart, together. */
export function pair() {
  const order = cart();
  const purchase = purchaseOf(() => approved(order.checkout), 'pair', order.context);
  const signedAfresh = () => {
    const instruments = [{ credential: { token: approved(order.payment) } }];
    return { ...purchase.signedAfresh(), json: { payment: { instruments } }, signedAfresh };
  };
  return signedAfresh();
}

/** A new cart, which the agent approves under an open mandate. */
export function under(openMandate, kind, amount) {
  const order = cart({ amount });
  return purchaseOf(() => extend(openMandate, order[kind], dated()), kind, order.context);
}
