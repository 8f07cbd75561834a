import decider from './decide.js';

const address = { hostname: '127.0.0.1', port: 0 };
const { Bun, Deno } = globalThis;
const port = Bun ? Bun.serve({ ...address, ...decider }).port : Deno.serve(address, decider.fetch).addr.port;
console.log(`Deciding at http://127.0.0.1:${port}`);
