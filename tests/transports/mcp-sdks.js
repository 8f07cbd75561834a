import { afterEach } from '@jest/globals';
import * as client2 from '@modelcontextprotocol/client';
import { StdioClientTransport as Stdio2 } from '@modelcontextprotocol/client/stdio';
import { toNodeHandler } from '@modelcontextprotocol/node';
import { Client as Client1 } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport as Stdio1 } from '@modelcontextprotocol/sdk/client/stdio.js';
import { StreamableHTTPClientTransport as Http1 } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { McpServer as Server1 } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import { acceptedContent, createMcpHandler, inputRequired, McpServer as Server2 } from '@modelcontextprotocol/server';
import { mcpArguments } from '../adapters/behaviour/json-rpc.js';

const opened = [];
afterEach(() => Promise.all(opened.splice(0).map((party) => party.close())));
export const closedAfterTest = (party) => opened.push(party) && party;

const NAME = { name: 'test', version: '1' };

/** `serve` answers one request of Express's, with a new server on which `register` has put its tools. */
export const FIRST = {
  name: 'first generation',
  Http: Http1,
  Stdio: Stdio1,
  newClient: () => new Client1(NAME),
  newServer: () => closedAfterTest(new Server1(NAME)),
  async serve(register, request, response) {
    const transport = new StreamableHTTPServerTransport({ enableJsonResponse: true });
    await register(FIRST.newServer()).connect(transport);
    await transport.handleRequest(request, response, request.body);
  },
};

/** It speaks the protocol of 2026, which has no sessions, and in which a tool asks for input by its result. */
export const SECOND = {
  name: 'second generation',
  Http: client2.StreamableHTTPClientTransport,
  Stdio: Stdio2,
  newClient(mode = 'auto') {
    const client = new client2.Client(NAME, {
      versionNegotiation: { mode },
      capabilities: { elicitation: { form: {} } },
    });
    client.setRequestHandler('elicitation/create', () => ({ action: 'accept', content: { code: '1234' } }));
    return client;
  },
  newServer: () => new Server2(NAME),
  serve(register, request, response) {
    const handler = closedAfterTest(createMcpHandler(() => register(SECOND.newServer())));
    return toNodeHandler(handler)(request, response, request.body);
  },
};

export const GENERATIONS = [FIRST, SECOND];

export async function connect(client, transport) {
  await closedAfterTest(client).connect(transport);
  return client;
}

export const httpClient = (sdk, url, options) => connect(sdk.newClient(), new sdk.Http(new URL('/mcp', url), options));

export const paying = (...given) => ({ name: 'complete_checkout', arguments: mcpArguments(...given) });

export function askForCode() {
  const requestedSchema = { type: 'object', properties: { code: { type: 'string' } } };
  return inputRequired({ inputRequests: { otp: inputRequired.elicit({ message: 'Your code?', requestedSchema }) } });
}

export const codeIn = (extra) => acceptedContent(extra.mcpReq.inputResponses, 'otp')?.code;
