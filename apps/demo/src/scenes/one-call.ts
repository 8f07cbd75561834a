import { generateKey, issueMandate, type KeyPair, payingFetch, signRequest } from '@ztrv/agent';
import { AGENT_ID, authorize, type Reply, replyOf, send, TASK_ID } from '../client.js';
import { MERCHANT_ID, type Merchant, OTHER_MERCHANT_ID } from '../stage.js';
import type { Scene } from './scene.js';

// Purchases in one call, with ZTRV mandates.

export const ESPRESSO = '/buy/espresso';
const RACERS = 50;

export const race: Scene = {
  title: `A ${RACERS}-way race`,
  orders: 1,
  async play(stage, narrator) {
    const merchants = [stage.express, stage.koa, stage.hono];
    const headers = await authorize(stage, ESPRESSO);
    const replies = await Promise.all(
      Array.from({ length: RACERS }, (_, turn) => send(merchants[turn % 3] as Merchant, ESPRESSO, { headers })),
    );
    const count = (wanted: string) => replies.filter(({ decision }) => decision === wanted).length;
    const decisions = [...new Set(replies.map(({ decision }) => decision))].sort();
    const tally = decisions.map((decision) => `${count(decision)} ${decision}`).join(', ');
    const right = `1 accepted, ${RACERS - 1} mandate_replayed`;
    narrator.check(`One mandate, sent ${RACERS} times at once`, 'all', tally, tally === right, right);
  },
};

export const redirect: Scene = {
  title: 'A mandate that is redirected',
  orders: 1,
  async play(stage, narrator) {
    const headers = await authorize(stage, ESPRESSO);
    const at = (merchant: Merchant, path: string) => send(merchant, path, { headers });
    narrator.note(`The user approves POST ${ESPRESSO} at ${MERCHANT_ID}.`);
    narrator.expect('To another route, /buy/grinder', await at(stage.koa, '/buy/grinder'), 'mandate_scope_mismatch');
    narrator.expect(
      `To another merchant, ${OTHER_MERCHANT_ID}`,
      await at(stage.other, ESPRESSO),
      'mandate_scope_mismatch',
    );
    narrator.expect('To where it belongs: a refusal spends nothing', await at(stage.koa, ESPRESSO), 'accepted');
  },
};

export const stolenMandate: Scene = {
  title: 'A stolen mandate',
  orders: 1,
  async play(stage, narrator) {
    const { express, agent } = stage;
    const headers = await authorize(stage, ESPRESSO, { isKeyBound: true });
    async function signedBy({ privateKey: key }: KeyPair) {
      const signed = await signRequest(new Request(express.url + ESPRESSO, { method: 'POST', headers }), { key });
      return send(express, ESPRESSO, { headers: signed.headers });
    }

    narrator.note("A thief finds an unused mandate in a log. It is bound to the agent's key.");
    narrator.expect('The thief copies every header', await send(express, ESPRESSO, { headers }), 'signature_missing');
    narrator.expect('The thief signs with a key of its own', await signedBy(await generateKey()), 'signature_invalid');
    narrator.expect('The agent signs with the right one', await signedBy(agent), 'accepted');
  },
};

export const lostAnswer: Scene = {
  title: 'A lost answer',
  orders: 1,
  async play({ user, koa, hono }, narrator) {
    let lost: Reply | undefined;
    const pay = payingFetch({
      agentId: AGENT_ID,
      authorize: (terms) => issueMandate({ key: user.privateKey, ...terms }),
      // A load balancer that loses the first answer, and then picks another server.
      async fetch({ method, headers }, init) {
        if (lost) return fetch(hono.url + ESPRESSO, { ...init, method, headers });
        lost = await send(koa, ESPRESSO, { headers });
        throw new Error('The connection was reset.');
      },
    });
    const { outcome, response, error } = await pay(koa.url + ESPRESSO, { merchantId: MERCHANT_ID, taskId: TASK_ID });
    if (!lost || !response) throw error;
    const retry = await replyOf(hono, response);

    narrator.expect('The agent pays, and the answer is lost on the way', lost, 'accepted');
    narrator.expect('Its payingFetch asks again', retry, 'stored answer');
    const learnt = `${outcome}, ${retry.body.order?.id === lost.body.order?.id ? 'the same' : 'another'} order`;
    narrator.check('The caller learns the outcome', '', learnt, learnt === 'paid, the same order', 'the same order');
  },
};
