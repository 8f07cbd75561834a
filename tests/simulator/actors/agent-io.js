import { send } from '../world/network.js';

// What `payingFetch` is given in place of the network and a disk.

export async function fetchIn(world, request, agentKey) {
  const headers = Object.fromEntries(request.headers);
  const body = new Uint8Array(await request.arrayBuffer());
  const answer = await send(world, { order: world.orders.get(headers.order), headers, body, agentKey });
  return new Response(answer.body, answer);
}

/** A change takes time, so a process can die or be overtaken in the middle of saving. One that fails may have been made. */
export function storageOn(world, saved) {
  const lastRead = new Map();

  function get(key) {
    lastRead.set(key, saved.get(key));
    return saved.get(key);
  }

  async function change(key, make) {
    const fails = world.strikes('agent: storage fails');
    if (!fails || world.random.chance(0.5)) {
      world.model.changesSaved(purchaseIn(lastRead.get(key)), purchaseIn(saved.get(key)));
      make();
    }
    await world.scheduler.sleep(world.random.between(1, 5));
    if (fails) throw new Error('The storage is away.');
  }
  return {
    get,
    set: (key, value) => change(key, () => saved.set(key, value)),
    delete: (key) => change(key, () => saved.delete(key)),
  };
}

/** The storage's other values are the names of processes. */
const purchaseIn = (value) => (value?.startsWith('{') ? JSON.parse(value) : undefined);
