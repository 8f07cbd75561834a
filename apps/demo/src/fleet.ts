import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { getRequestListener } from '@hono/node-server';
import { startProcess } from 'harness';
import { createApp as expressApp } from 'merchant-express';
import { createApp as honoApp } from 'merchant-hono';
import { createApp as koaApp } from 'merchant-koa';
import { memoryTables, openShop, type Shop } from 'shop';
import { atExit } from './exit.js';

export type Framework = 'Express' | 'Koa' | 'Hono';
export type Variables = Record<string, string>;

/** Resolves to the merchant's URL. */
export type Launch = (framework: Framework, variables: Variables) => Promise<string>;

export const inOwnProcess: Launch = async (framework, variables) => {
  const main = fileURLToPath(import.meta.resolve(`merchant-${framework.toLowerCase()}/main`));
  const env = { ...variables, PORT: '0' };
  const { match, stop } = await startProcess(process.execPath, [main], { ready: /merchant at (\S+)\n/, env });
  atExit(stop);
  return match[1] as string;
};

const LISTENERS: Record<Framework, (shop: Shop) => RequestListener> = {
  Express: expressApp,
  Koa: (shop) => koaApp(shop).callback(),
  Hono: (shop) => getRequestListener(honoApp(shop).fetch, { overrideGlobalObjects: false }),
};

const sharedTables = memoryTables();

/** Within a process, every `ztrv()` that is given no store shares one in memory. */
export const inThisProcess: Launch = async (framework, variables) => {
  // `ztrv()` reads the environment as it is made, so each merchant can have its own.
  Object.assign(process.env, variables);
  const server = createServer(LISTENERS[framework](openShop(process.env, sharedTables))).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
};
