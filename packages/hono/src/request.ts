import { decodeUtf8, type Incoming, incomingOf, platform, type ReceivedBody } from '@ztrv/core/internal';
import type { Context } from 'hono';

export function incomingOfHono(c: Context): Incoming {
  const { method, target, header, origin, readBody } = incomingOf(c.req.raw);
  // On Node, the URL of the Request has been normalised, and the scope is the target as it was sent.
  const sentTarget: unknown = c.env?.incoming?.url;
  return {
    native: c,
    method,
    target: typeof sentTarget === 'string' ? sentTarget : target,
    header,
    origin,
    readBody: (limit) => (c.req.raw.bodyUsed ? cachedBody(c, limit) : (peekOnNode(c, limit) ?? readBody(limit))),
    answerSoFar: () => c.finalized && c.res,
    provideJson(json, bytes, sent) {
      if (bytes === sent) return;
      // Hono decompresses nothing, so `c.req.json()` would fail on a body that has just spent its mandate.
      const cache = c.req.bodyCache as Record<string, unknown>;
      cache.arrayBuffer ??= Promise.resolve(new Uint8Array(sent).buffer);
      cache.text = Promise.resolve(decodeUtf8(bytes));
      cache.json = Promise.resolve(json);
    },
  };
}

/**
 * Hono's Node server makes its Request a thin view of Node's own. Cloning it would build web streams, which cost more
 * than the rest of the decision.
 */
function peekOnNode({ req, env }: Context, limit: number): Promise<ReceivedBody | undefined> | undefined {
  return platform.peekBehind?.(req.raw, env?.incoming, limit)?.then((sent) => sent && { sent });
}

/** Hono keeps a body in the form in which it was first asked for. */
async function cachedBody({ req }: Context, limit: number): Promise<ReceivedBody | undefined> {
  const cache = req.bodyCache as Record<string, unknown>;
  const whole =
    (await cache.arrayBuffer) ?? (await (cache.blob as Promise<Blob> | undefined)?.then((blob) => blob.arrayBuffer()));
  if (whole) {
    const sent = new Uint8Array(whole as ArrayBuffer);
    return sent.length > limit ? undefined : { sent };
  }
  if (cache.text !== undefined) return { parsed: await cache.text };
  return { parsed: await (cache.json ?? (cache.formData && req.parseBody({ all: true }))) };
}
