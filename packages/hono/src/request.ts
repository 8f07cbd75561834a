import { fromFetchRequest, type Incoming, type ReceivedBody } from '@ztrv/core/adapter';
import type { Context } from 'hono';

export function fromHonoContext(c: Context): Incoming {
  const { method, target, header, origin, readBody, isBodyLost } = fromFetchRequest(c.req.raw, c.env?.incoming);
  // On Node, the URL of the Request has been normalised, and the scope is the target as it was sent.
  const sentTarget: unknown = c.env?.incoming?.url;
  return {
    native: c,
    identity: c,
    method,
    target: typeof sentTarget === 'string' ? sentTarget : target,
    header,
    origin,
    readBody: (limit) => (c.req.raw.bodyUsed ? cachedBody(c, limit) : readBody(limit)),
    isBodyLost,
    answerSoFar: () => c.finalized && c.res,
    waitUntil: waitUntilOf(c),
    provideJson(json, bytes, sent) {
      if (bytes === sent) return;
      // Hono decompresses nothing, so `c.req.json()` would fail on a body that has just spent its mandate.
      const cache = c.req.bodyCache as Record<string, unknown>;
      cache.arrayBuffer ??= Promise.resolve(new Uint8Array(sent).buffer);
      cache.text = Promise.resolve(new TextDecoder().decode(bytes));
      cache.json = Promise.resolve(json);
    },
  };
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

/** Only some hosts have an execution context, and only they need one. Hono throws where there is none. */
function waitUntilOf(c: Context): Incoming['waitUntil'] {
  if (c.env?.incoming) return undefined;
  try {
    const host = c.executionCtx;
    return host.waitUntil.bind(host);
  } catch {
    return undefined;
  }
}
