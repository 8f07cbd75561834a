import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';

export interface Charge {
  /** The idempotency key, which is the attempt's id. */
  key: string;
  item: string;
}

/** What becomes of one request to charge. */
interface Mishap {
  isCharged: boolean;
  onArrival(): void;
}

export type Processor = Awaited<ReturnType<typeof startProcessor>>;

/** Stands in for a payment processor. It charges whatever it is asked to, so its charges show how often that was. */
export async function startProcessor() {
  const charges: Charge[] = [];
  const cancelled = new Set<string>();
  const mishaps: Mishap[] = [];

  const server = createServer(async (request, response) => {
    const charge = (await json(request).catch(() => undefined)) as Charge | undefined;
    if (!charge || cancelled.has(charge.key)) return void response.writeHead(402).end();
    const mishap = mishaps.shift();
    if (mishap?.isCharged ?? true) charges.push(charge);
    if (mishap) mishap.onArrival();
    else response.writeHead(201).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    charges: charges as readonly Charge[],
    /** The next request gets no answer. Resolves when it arrives. */
    hangOnNext: ({ isCharged }: Pick<Mishap, 'isCharged'>) =>
      new Promise<void>((onArrival) => mishaps.push({ isCharged, onArrival })),
    /** The charge under this key. If there is none, there never will be. */
    findOrCancel(key: string): Charge | undefined {
      const charge = charges.find((each) => each.key === key);
      if (!charge) cancelled.add(key);
      return charge;
    },
    close: () => server.close().closeAllConnections(),
  };
}
