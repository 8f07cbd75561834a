import { type Connection, withConnections } from '../load/connection.js';
import { withRedis } from '../measure/metered-redis.js';
import { countBy } from '../measure/statistics.js';
import { booksOf, portsOf, withMerchants } from '../merchant/fleet.js';
import type { Guard } from '../merchant/protocol.js';
import type { Run } from '../run.js';
import { times } from '../traffic/issuer.js';
import { OTHER_SHOP } from '../traffic/shop.js';
import { ATTACKS, type Attack, type Episode, type Format, newEpisodes } from './attacks.js';

export interface Defence {
  format: Format;
  guard: Guard;
  /** `statuses` counts the answers, to show that attacks were refused as attacks and not by some fault. */
  attacks: Record<Attack, { attempts: number; intercepted: number; statuses: Record<number, number> }>;
  /** The honest episodes, and the first use in each same-context replay. */
  honest: number;
  falseRefusals: number;
}

const ATTEMPTS = 5000;
const LANES = 32;
const ABLATED: readonly Guard[] = ['baseline', 'context-only', 'nonce-only', 'full'];

export async function interception(run: Run): Promise<Defence[]> {
  const defences: Defence[] = [];
  for (const format of ['ZTRV', 'AP2'] as const) {
    run.progress(`interception: issuing ${format} mandates`);
    const episodes = await newEpisodes(format, run.scaled(ATTEMPTS, 4));
    run.progress(`interception: attacking with ${format} mandates`);
    defences.push(await defend(format, 'full', episodes));
  }
  return defences;
}

/** Every verifier gets the very same requests, on a Redis of its own. */
export async function ablation(run: Run): Promise<Defence[]> {
  const episodes = await newEpisodes('ZTRV', run.scaled(ATTEMPTS, 4));
  const defences: Defence[] = [];
  for (const guard of ABLATED) {
    run.progress(`ablation: ${guard}`);
    defences.push(await defend('ZTRV', guard, episodes));
  }
  return defences;
}

export function isFlawless({ attacks, falseRefusals }: Defence): boolean {
  return falseRefusals === 0 && Object.values(attacks).every(({ attempts, intercepted }) => attempts === intercepted);
}

function defend(format: Format, guard: Guard, episodes: readonly Episode[]): Promise<Defence> {
  return withRedis(({ url: redisUrl }) => {
    const shop = { guard, redisUrl };
    return withMerchants([shop, shop, { ...shop, merchantId: OTHER_SHOP }], async (merchants) => {
      const statuses = await play(episodes, portsOf(merchants));
      const orders = countBy((await booksOf(merchants)).flatMap(({ labels }) => labels));
      return { format, guard, ...score(episodes, orders, statuses) };
    });
  });
}

async function play(episodes: readonly Episode[], ports: readonly number[]): Promise<Map<Episode, number[]>> {
  const statuses = new Map<Episode, number[]>();
  const waiting = episodes.values();
  // A lane has two connections to each merchant, so that a replay can race its original within one process too.
  async function lane(connections: Connection[]): Promise<void> {
    for (const episode of waiting) {
      const answers = episode.sends.map(({ to, request }, copy) =>
        (connections[to + copy * ports.length] as Connection).ask(request),
      );
      statuses.set(episode, await Promise.all(answers));
    }
  }
  await Promise.all(times(LANES, () => withConnections(ports, 2 * ports.length, lane)));
  return statuses;
}

/** An attack is intercepted if it added no order. What the merchant answered decides nothing. */
function score(episodes: readonly Episode[], orders: Map<string, number>, statuses: Map<Episode, number[]>) {
  const ordersOf = ({ label }: Episode) => orders.get(label) ?? 0;
  const deserved = ({ kind }: Episode) => (kind === 'honest' || kind === 'same-context replay' ? 1 : 0);
  const honest = episodes.filter(deserved);

  const attacks = ATTACKS.map((attack) => {
    const attempts = episodes.filter(({ kind }) => kind === attack);
    const intercepted = attempts.filter((episode) => ordersOf(episode) <= deserved(episode)).length;
    const answers = countBy(attempts.flatMap((episode) => statuses.get(episode) ?? []));
    return [attack, { attempts: attempts.length, intercepted, statuses: Object.fromEntries(answers) }];
  });
  return {
    attacks: Object.fromEntries(attacks) as Defence['attacks'],
    honest: honest.length,
    falseRefusals: honest.filter((episode) => ordersOf(episode) === 0).length,
  };
}
