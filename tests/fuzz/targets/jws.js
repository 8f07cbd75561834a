// A script for a mandate in ZTRV's own format, which is one JWS.
import { canonical, hash } from '../../support/signing/jws.js';
import { ATTRIBUTES, agent, heldBy, merchant, NOW, TASK, ztrvMandate } from '../../support/signing/mandates.js';
import { outcomeOfDecision } from '../outcome.js';
import { scriptOf } from '../script.js';

export { runScript as prepare } from '../script.js';

const CONTEXT = { ...TASK, agentId: agent.thumbprint, agentAuthenticated: true };
const bound = { context_hash: hash(canonical({ ...ATTRIBUTES, agent_id: agent.thumbprint })) };

export const seeds = () =>
  [
    ztrvMandate(bound),
    ztrvMandate(
      { ...bound, nbf: NOW, exp: NOW + 60, aud: ['shop'], purchase_id: 'p1' },
      { header: { typ: 'application/ZTRV-mandate+jwt' } },
    ),
    ztrvMandate({ ...bound, ...heldBy(agent) }),
  ].map(scriptOf);

export async function parse(mandate) {
  const { verify, errors } = merchant({ threadPool: false });
  return outcomeOfDecision(await verify(mandate, CONTEXT), errors);
}
