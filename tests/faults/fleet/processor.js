import { once } from 'node:events';
import { createServer } from 'node:http';
import { bodyOf } from './messages.js';
import { count, weighted } from './seeded.js';

/** It ends a time-out by hanging up. On a busy machine, so short a limit at the merchant would end every call. */
const TIMEOUT_MS = 400;
/** How old an attempt is when the reconcilers take it up. */
export const RECONCILE_AFTER_MS = 1000;

const BEHAVIOURS = weighted({
  succeeds: 40,
  declines: 4,
  'charges, and times out': 2,
  'times out': 2,
  'times out, and charges later': 1,
  'says processing, and charges later': 1,
});

/**
 * A model of a payment processor, outside the merchants. Unlike a real one it ignores a repeated idempotency key, which
 * would hide a handler that ran twice.
 */
export async function startProcessor(pick) {
  /** `{ id, purchase, mandate }`, for each time that a handler asked for a charge. */
  const requests = [];
  const charges = [];
  const behaviours = {};
  const charged = new Map();
  const cancelled = new Set();

  function charge(request) {
    if (cancelled.has(request.id)) return 'declined';
    charges.push(request);
    charged.set(request.id, request);
    return 'paid';
  }

  const routes = {
    /** Returns nothing where it never answers. */
    '/charge'(request) {
      const behaviour = pick(BEHAVIOURS);
      requests.push(request);
      count(behaviours, behaviour);
      if (behaviour === 'succeeds') return { status: charge(request) };
      if (behaviour === 'declines') return { status: 'declined' };
      if (behaviour === 'charges, and times out') charge(request);
      // On either side of the moment when a reconciler asks.
      const delayMs = RECONCILE_AFTER_MS * pick([0.6, 1.1, 1.6]);
      if (behaviour.endsWith('charges later')) setTimeout(charge, delayMs, request).unref();
      return behaviour.startsWith('says processing') ? { status: 'processing' } : undefined;
    },
    /** If there is no charge under this id, there never will be. */
    '/find-or-cancel'({ id }) {
      if (!charged.has(id)) cancelled.add(id);
      return { charge: charged.get(id) };
    },
  };

  const server = createServer(async (request, response) => {
    // A merchant may be killed while it sends.
    const body = await bodyOf(request)
      .then(JSON.parse)
      .catch(() => undefined);
    const answer = body && routes[request.url](body);
    if (answer) response.end(JSON.stringify(answer));
    else setTimeout(() => response.destroy(), TIMEOUT_MS).unref();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    port: server.address().port,
    requests,
    charges,
    behaviours,
    cancelled,
    stop: () => server.close().closeAllConnections(),
  };
}
