// A shop that a client starts as its own process: `node stdio-shop.js <generation> <settings as JSON>`.
import { appendFileSync } from 'node:fs';
import { createToolGuard } from '@ztrv/core';
import { sqliteStore } from '@ztrv/sqlite';
import { completed, inputSchema } from './checkout-tool.js';

const [generation, settings] = process.argv.slice(2);
const { folder, context, ...options } = JSON.parse(settings);
const guard = createToolGuard({
  ...options,
  store: sqliteStore({ path: `${folder}/ztrv.db` }),
  context: () => context,
});

function shopOn(McpServer) {
  const server = new McpServer({ name: 'shop', version: '1' });
  const tool = guard('complete_checkout', (_, result) => {
    appendFileSync(`${folder}/charges`, result.id);
    return completed(result);
  });
  server.registerTool('complete_checkout', { inputSchema }, tool);
  return server;
}

if (generation === 'first generation') {
  const { McpServer } = await import('@modelcontextprotocol/sdk/server/mcp.js');
  const { StdioServerTransport } = await import('@modelcontextprotocol/sdk/server/stdio.js');
  await shopOn(McpServer).connect(new StdioServerTransport());
} else {
  const { McpServer } = await import('@modelcontextprotocol/server');
  const { serveStdio } = await import('@modelcontextprotocol/server/stdio');
  serveStdio(() => shopOn(McpServer));
}
