import { brotliDecompressSync, unzipSync } from 'node:zlib';
import Fastify from 'fastify';

const DECODERS = { gzip: unzipSync, deflate: unzipSync, br: brotliDecompressSync };

/**
 * Fastify's own parser turns down compressed and malformed bodies before any `preHandler`. This one turns down nothing,
 * so that the suite sees the guard's answer to each.
 */
async function parseAnything({ headers }, bytes) {
  try {
    return JSON.parse(new TextDecoder().decode(DECODERS[headers['content-encoding']]?.(bytes) ?? bytes));
  } catch {
    return bytes;
  }
}

/**
 * A Fastify application that is put together as the others are. `use` takes a guard, which it registers, or a function.
 * The last function is the handler of every path, and those before it are `preHandler` hooks.
 */
export function fastifyApp() {
  const fastify = Fastify({ bodyLimit: 2 ** 21 }).addHttpMethod('PURGE');
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser('*', { parseAs: 'buffer' }, parseAnything);
  const pieces = [];
  let ready;

  function assemble() {
    const handler = pieces.pop();
    for (const piece of pieces) {
      if (piece.verifier) fastify.register(piece);
      else fastify.addHook('preHandler', piece);
    }
    if (handler) fastify.all('/*', handler);
    return fastify.ready();
  }

  const app = {
    fastify,
    use: (...added) => pieces.push(...added) && app,
    ready: () => (ready ??= assemble()),
    listener: (request, response) => app.ready().then(() => fastify.routing(request, response)),
  };
  return app;
}
