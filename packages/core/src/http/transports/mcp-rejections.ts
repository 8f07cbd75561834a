import type { Rejection } from './json-rpc-answers.js';

/**
 * How the HTTP transports of MCP's TypeScript SDK turn a request down. Arguments that fail a tool's schema are not
 * here: the SDK reports them as it reports a tool's own throw.
 */
export const MCP_REJECTIONS: readonly Rejection[] = [
  {
    status: 406,
    code: -32000,
    words: 'Not Acceptable: Client must accept both application/json and text/event-stream',
    isTrueOf: (header) => !['application/json', 'text/event-stream'].every((type) => header('accept')?.includes(type)),
  },
  {
    status: 415,
    code: -32000,
    words: 'Unsupported Media Type: Content-Type must be application/json',
    isTrueOf: (header) => header('content-type') !== 'application/json',
  },
  { status: 400, code: -32700, words: 'Parse error: Invalid JSON-RPC message' },
  { status: 400, code: -32000, words: 'Bad Request: Unsupported protocol version: ' },

  // A server with sessions.
  { status: 400, code: -32000, words: 'Bad Request: Server not initialized' },
  {
    status: 400,
    code: -32000,
    words: 'Bad Request: Mcp-Session-Id header is required',
    isTrueOf: (header) => !header('mcp-session-id'),
  },
  { status: 404, code: -32001, words: 'Session not found', isTrueOf: (header) => Boolean(header('mcp-session-id')) },

  // The second generation.
  { status: 400, code: -32600, words: 'Bad Request: the request body is not a valid JSON-RPC message' },
  { status: 400, code: -32020, words: 'Bad Request: the request headers and body disagree: ' },
  { status: 400, code: -32022, words: 'Unsupported protocol version: ' },
  { status: 400, code: -32602, words: 'Invalid _meta envelope for protocol revision ' },
  { status: 400, code: -32602, words: 'Invalid params: the MCP-Protocol-Version header names protocol revision ' },
];
