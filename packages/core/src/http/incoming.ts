import type { Bytes } from '../platform/platform.js';

/** A request, as an adapter presents it to core. */
export interface Incoming {
  /** The framework's own request, for the user's callbacks. */
  native: unknown;
  method: string;
  /** The path and query as they were sent, with any mount prefix. */
  target: string;
  /** Takes a lower-case name. Repeated fields are joined by commas. */
  header(name: string): string | undefined;
  origin(): { scheme: string; authority: string };
  /** Leaves the body for the handler to read. Resolves to undefined once it passes `limit` bytes. */
  readBody(limit: number): Promise<ReceivedBody | undefined>;
  /** A value that changes when a handler answers. */
  answerSoFar?(): unknown;
  /** Offers the parsed body to a framework that has no parser of its own in place. `bytes` are decompressed. */
  provideJson?(json: unknown, bytes: Bytes, sent: Bytes): void;
}

/** The bytes that were sent, or what a body parser that ran earlier has left of them. */
export type ReceivedBody = { sent: Bytes } | { parsed: unknown; raw?: unknown };
