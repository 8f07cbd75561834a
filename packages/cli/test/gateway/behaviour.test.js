import { brotliDecompressSync, gunzipSync, inflateSync } from 'node:zlib';
import { describeBehaviour } from '../../../../tests/adapters/behaviour/index.js';
import { fromBase64, gatewayBefore, startBackend } from './in-process.js';

const DECOMPRESS = { gzip: gunzipSync, deflate: inflateSync, br: brotliDecompressSync };

/** What a backend in any language would make of a request. */
function callOf({ method, url, headers, body }) {
  const isJson = /json\s*(;|$)/i.test(headers['content-type'] ?? '') && body.length > 0;
  const decompress = DECOMPRESS[headers['content-encoding']] ?? ((bytes) => bytes);
  const ztrv = headers['ztrv-verified-id'] && {
    id: headers['ztrv-verified-id'],
    kind: headers['ztrv-verified-kind'],
    mandate: fromBase64(headers['ztrv-verified-mandate']),
    context: fromBase64(headers['ztrv-verified-context']),
  };
  return { method, path: url, json: isJson ? JSON.parse(new TextDecoder().decode(decompress(body))) : undefined, ztrv };
}

describeBehaviour({
  name: 'the gateway',
  async start({ options, handler }) {
    const backend = await startBackend(async (response, request) => {
      try {
        const { status = 200, headers, body, release, pending } = await handler(callOf(request));
        if (release) response.setHeader('ZTRV-Release', release.reuse ? 'reuse' : 'true');
        if (pending) response.setHeader('ZTRV-Pending', pending);
        response.writeHead(status, headers).end(body);
      } catch {
        response.writeHead(500).end('Internal Server Error');
      }
    });
    return gatewayBefore(backend, options);
  },
});
