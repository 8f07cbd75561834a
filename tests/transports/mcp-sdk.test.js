import { randomUUID } from 'node:crypto';
import { afterEach, describe, expect, test } from '@jest/globals';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import { WebStandardStreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/webStandardStreamableHttp.js';
import { z } from 'zod';
import { approve, cart } from '../adapters/behaviour/buyer.js';
import { mcpArguments } from '../adapters/behaviour/json-rpc.js';
import { heldHandler, merchantsOn, testClock } from '../adapters/behaviour/merchant.js';
import { FRAMEWORKS } from '../adapters/frameworks.js';
import { eventually } from '../support/eventually.js';

/** Koa's endpoint leaves the SDK to read the body from the stream. */
const ENDPOINTS = {
  express: (connect) => async (request, response) =>
    (await connect(StreamableHTTPServerTransport, request.ztrv)).handleRequest(request, response, request.body),
  koa: (connect) => async (ctx) => {
    ctx.respond = false;
    await (await connect(StreamableHTTPServerTransport, ctx.state.ztrv)).handleRequest(ctx.req, ctx.res);
  },
  fastify: (connect) => async (request, reply) => {
    const transport = await connect(StreamableHTTPServerTransport, request.ztrv);
    await transport.handleRequest(request.raw, reply.hijack().raw, request.body);
  },
  hono: (connect) => async (c) =>
    (await connect(WebStandardStreamableHTTPServerTransport, c.get('ztrv'))).handleRequest(c.req.raw),
};

const opened = [];
afterEach(() => Promise.all(opened.splice(0).map((party) => party.close())));

async function clientOf({ url }) {
  const client = new Client({ name: 'agent', version: '1' });
  opened.push(client);
  await client.connect(new StreamableHTTPClientTransport(new URL('/mcp', url)));
  return client;
}

describe.each(FRAMEWORKS)('$name', (framework) => {
  const startMerchant = merchantsOn(framework);

  async function startShop(form, beforeOrder) {
    const checkout = await cart();
    const orders = [];
    async function connect(Transport, result) {
      const server = new McpServer({ name: 'shop', version: '1' });
      opened.push(server);
      server.registerTool('complete_checkout', { inputSchema: { id: z.string() } }, async () => {
        await beforeOrder?.();
        orders.push({ id: randomUUID(), checkout: result.checkout.id });
        return { content: [], structuredContent: { order: orders.at(-1) } };
      });
      const transport = new Transport({ enableJsonResponse: form === 'JSON' });
      await server.connect(transport);
      return transport;
    }
    const mount = ({ app, guard }) => app.use(guard()).use(ENDPOINTS[framework.family](connect));
    const clock = testClock();
    const merchant = await startMerchant(
      { transport: 'mcp', context: () => checkout.context, now: clock.now },
      { mount },
    );
    const complete = (client, ...given) =>
      client.callTool({ name: 'complete_checkout', arguments: mcpArguments(checkout.id, ...given) });
    return { merchant, checkout, orders, complete, clock, mandate: await approve(checkout) };
  }

  test.each(['JSON', 'SSE'])("the SDK's client pays once, and its retry gets the same order (%s)", async (form) => {
    const { merchant, checkout, orders, complete, mandate } = await startShop(form);
    const client = await clientOf(merchant);
    expect((await client.listTools()).tools).toHaveLength(1);
    await expect(complete(client)).rejects.toThrow(/mandate_required/);
    const first = await complete(client, mandate);
    expect(await complete(client, mandate)).toEqual(first);
    expect(await complete(await clientOf(merchant), mandate)).toEqual(first);
    await expect(complete(client, mandate, 'other')).rejects.toThrow(/mandate_replayed/);
    expect(orders).toEqual([{ id: first.structuredContent.order.id, checkout: checkout.id }]);
  });

  test.each(['JSON', 'SSE'])('a client that left while the tool ran gets no false answer (%s)', async (form) => {
    const held = heldHandler();
    const { merchant, orders, complete, clock, mandate } = await startShop(form, held.handler);
    const [leaver, client] = [await clientOf(merchant), await clientOf(merchant)];
    const left = expect(complete(leaver, mandate)).rejects.toThrow();
    await held.entered;
    await leaver.close();
    await left;
    await expect(complete(client, mandate)).rejects.toThrow(/request_in_progress/);
    held.finish();
    clock.advance(120);

    // On Node's own responses, the SDK cancels an event stream that has no client, and the result goes nowhere.
    if (form === 'SSE' && framework.family !== 'hono') {
      await expect(complete(client, mandate)).rejects.toThrow(/"outcome":"unknown"/);
    } else {
      expect((await eventually(() => complete(client, mandate))).structuredContent.order).toEqual(orders[0]);
    }
    expect(orders).toHaveLength(1);
  });
});
