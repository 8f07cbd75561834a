import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { generateKey } from '@ztrv/agent';
import { startProcess } from 'harness';
import { eventually } from '../../support/eventually.js';
import { Agents, MERCHANT_ID } from './agents.js';
import { TOPOLOGIES } from './topologies.js';

const MERCHANT = fileURLToPath(new URL('merchant.js', import.meta.url));
const MERCHANTS = 3;

/**
 * Agents shop at three merchant processes while each of the topology's faults strikes `rounds` times, in a seeded
 * order. They send at least `requests`, over which the faults are spread. Resolves to what the orders and the agents show.
 */
export async function runFleet({ topology, seed, rounds, requests = 0, agents: agentCount, pauseMs, deadlineMs }) {
  const { privateKey: key, publicKey } = await generateKey();
  const directory = mkdtempSync(join(tmpdir(), 'ztrv-orders-'));
  const ordersFile = join(directory, 'orders');
  writeFileSync(ordersFile, '');
  const redis = await TOPOLOGIES[topology]();
  const merchants = Array.from({ length: MERCHANTS }, () => ({}));
  const agents = new Agents({ key, merchants, pick: seededPick(seed + 1) });

  // All share one clock. With no tolerance, a flush holds up new mandates for one second and not for eleven.
  const options = { merchantId: MERCHANT_ID, keys: publicKey, clockTolerance: 0 };
  const configuration = JSON.stringify({ options, store: { ...redis.store, deadlineMs }, ordersFile });
  async function launch(merchant) {
    const started = await startProcess(process.execPath, [MERCHANT, configuration], { ready: /port (\d+)\./ });
    Object.assign(merchant, started, { port: Number(started.match[1]) });
  }

  const faults = {
    ...redis.faults,
    async 'kill a merchant'({ pick }) {
      const merchant = pick(merchants);
      await merchant.stop();
      await launch(merchant);
    },
  };
  const allServe = () => Promise.all(merchants.map((merchant) => eventually(() => agents.isServedBy(merchant))));
  async function untilSent(count) {
    while (agents.requests < count) await sleep(100);
  }

  try {
    await Promise.all(merchants.map(launch));
    agents.start(agentCount, pauseMs);
    const pick = seededPick(seed);
    const plan = Array.from({ length: rounds }, () => shuffled(Object.keys(faults), pick)).flat();
    const recoveries = [];
    for (const [index, fault] of plan.entries()) {
      await untilSent((requests * index) / plan.length);
      const paidBefore = agents.paid.size;
      await eventually(() => agents.paid.size > paidBefore + agentCount);
      await faults[fault]({ pick, last: () => sleep(deadlineMs * pick([0.5, 1.2, 1.8])) });
      const returnedAt = performance.now();
      await allServe();
      recoveries.push({ fault, ms: performance.now() - returnedAt });
    }
    await untilSent(requests);
    await agents.stop();
    const { answers, refusalTimes } = agents;
    return { ...audit(ordersFile, agents.paid), requests: agents.requests, answers, refusalTimes, recoveries };
  } finally {
    await Promise.all([agents.stop(), ...merchants.map((merchant) => merchant.stop?.()), redis.stop()]);
    rmSync(directory, { recursive: true });
  }
}

function audit(ordersFile, paid) {
  const lines = readFileSync(ordersFile, 'utf8').split('\n').slice(0, -1);
  const distinct = (column) => new Set(lines.map((line) => line.split(' ')[column]));
  const [purchases, mandates] = [distinct(0), distinct(1)];
  return {
    orders: lines.length,
    purchasesRunTwice: lines.length - purchases.size,
    mandatesRunTwice: lines.length - mandates.size,
    paidWithoutOrder: [...paid].filter((purchase) => !purchases.has(purchase)).length,
  };
}

/** A linear congruential generator, of which only the high bits are used. */
function seededPick(seed) {
  let state = seed;
  return (choices) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return choices[Math.floor((state / 2 ** 32) * choices.length)];
  };
}

function shuffled(items, pick) {
  if (items.length === 0) return [];
  const first = pick(items);
  const rest = items.filter((item) => item !== first);
  return [first, ...shuffled(rest, pick)];
}
