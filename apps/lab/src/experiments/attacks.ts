import { generateKey } from '@ztrv/agent';
import { newChain } from '../traffic/chains.js';
import { newMandate } from '../traffic/issuer.js';
import { completion, payment } from '../traffic/requests.js';
import { ORDER_HEADER } from '../traffic/shop.js';

export const ATTACKS = ['same-context replay', 'cross-context replay', 'context redirect'] as const;
export type Attack = (typeof ATTACKS)[number];
export type Format = 'ZTRV' | 'AP2';

/** Positions in the fleet: the shop's two processes are 0 and 1. */
const AT_OTHER_SHOP = 2;

/** Every use of one authorisation. Its requests are sent at the same moment. */
export interface Episode {
  kind: Attack | 'honest';
  label: string;
  sends: { to: number; request: Buffer }[];
}

/** One new authorisation, and the ways in which it can be presented. */
interface Presentations {
  intended(): Buffer;
  /** At the same merchant and route, for something else. */
  crossed(turn: number): Buffer;
  /** At another route of the same merchant. AP2 binds a checkout and no route, so it has none. */
  rerouted?(): Buffer;
}

function ztrvPresentations(label: string): Presentations {
  const mandate = newMandate({ purchase: true });
  const labelled = { [ORDER_HEADER]: label };
  return {
    intended: () => payment(mandate, labelled),
    crossed: (turn) => payment(mandate, { ...labelled, [turn ? 'ztrv-agent-id' : 'ztrv-task-id']: 'another' }),
    rerouted: () => payment(mandate, labelled, '/transfer'),
  };
}

const agent = await generateKey();

async function ap2Presentations(label: string): Promise<Presentations> {
  const { mandate, checkoutId } = await newChain(agent);
  const complete = (id: string) => completion(id, mandate, { [ORDER_HEADER]: label });
  return { intended: () => complete(checkoutId), crossed: () => complete(`other-${checkoutId}`) };
}

/** Only a same-context replay uses its mandate twice. The others are first uses, so a nonce cannot stop them. */
function sendsOf(kind: Episode['kind'], { intended, crossed, rerouted }: Presentations, index: number) {
  const to = index % 2;
  const turn = (index >> 1) % 2;
  switch (kind) {
    case 'honest':
      return [{ to, request: intended() }];
    case 'same-context replay':
      return [to, turn ? to : 1 - to].map((each) => ({ to: each, request: intended() }));
    case 'cross-context replay':
      return [{ to, request: crossed(turn) }];
    case 'context redirect':
      return [rerouted && turn ? { to, request: rerouted() } : { to: AT_OTHER_SHOP, request: intended() }];
  }
}

/** `count` episodes of each attack and as many honest ones, interleaved. */
export async function newEpisodes(format: Format, count: number): Promise<Episode[]> {
  const episodes: Episode[] = [];
  for (let index = 0; index < count; index++) {
    for (const kind of ['honest', ...ATTACKS] as const) {
      const label = String(episodes.length);
      const presentations = format === 'ZTRV' ? ztrvPresentations(label) : await ap2Presentations(label);
      episodes.push({ kind, label, sends: sendsOf(kind, presentations, index) });
    }
  }
  return episodes;
}
