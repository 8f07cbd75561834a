import { fileURLToPath } from 'node:url';
import { startProcess } from 'harness';

export const FRAMEWORKS = ['express', 'koa', 'hono'];

/** A demo merchant, in a process of its own. */
export async function startMerchant(framework, variables) {
  const main = fileURLToPath(new URL(`../../apps/merchant-${framework}/dist/main.js`, import.meta.url));
  const env = { ...variables, PORT: '0' };
  const { match, stop } = await startProcess(process.execPath, [main], { ready: /merchant at (\S+)\n/, env });
  return { url: match[1], stop };
}

export const stopAll = (servers) => Promise.all(servers.map((server) => server?.stop()));
