import type { Disagreement } from '@ztrv/ucp';

/** Something that the shop tells its caller, in UCP's terms. */
export class ShopError extends Error {
  readonly status: number;
  readonly code: string;

  constructor(status: number, code: string, message: string, options?: ErrorOptions) {
    super(message, options);
    this.status = status;
    this.code = code;
  }
}

/** A negotiation that failed, with the answer that UCP gives it. */
export class NotAgreed extends Error {
  readonly problem: Problem;

  constructor({ message, status, body }: Disagreement) {
    super(message);
    this.problem = { status, body };
  }
}

export const invalid = (message: string) => new ShopError(400, 'invalid_request', message);
export const notFound = (message: string) => new ShopError(404, 'not_found', message);

export interface Problem {
  status: number;
  body: object;
}

/** The answer to any error of a route. Routers and body parsers mark the caller's faults with a 4xx `status`. */
export function problemOf(error: unknown): Problem {
  if (error instanceof NotAgreed) return error.problem;
  const { status, code, message } = asShopError(error);
  if (status >= 500) console.error(error);
  return { status, body: { code, content: message } };
}

function asShopError(error: unknown): ShopError {
  if (error instanceof ShopError) return error;
  const { status } = Object(error) as { status?: number };
  if (status === 413) return new ShopError(413, 'request_too_large', 'The body is too large.');
  if (status === undefined || status >= 500) return new ShopError(500, 'internal_error', 'The shop has failed.');
  return invalid(error instanceof URIError ? 'The path is not valid percent-encoding.' : 'The body is not valid JSON.');
}

export const NO_SUCH_ROUTE = problemOf(notFound('There is no such route. Start at GET /.well-known/ucp.')).body;
