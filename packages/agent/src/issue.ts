import type { Context, Jwk, SigningKey } from '@ztrv/core';
import {
  attributeOf,
  attributesIn,
  hashJson,
  platform,
  sha256,
  signerOf,
  signJws,
  ZTRV_MANDATE_TYPE,
} from '@ztrv/core/internal';
import { confirmation } from './keys.js';

/** What a ZTRV mandate is given for. */
export interface Terms {
  /** Every field that is set is hashed, so set those of the verifier's `contextAttributes`. */
  context: Pick<
    Context,
    'agentId' | 'merchantId' | 'scope' | 'taskId' | 'checkoutHash' | 'checkoutId' | 'amount' | 'attributes'
  >;
  /** The only body that it may come with: a JSON value, or the text or bytes of a body that is not JSON. */
  body?: unknown;
  /** The public key that must sign the request. `context.agentId` is then that key's thumbprint. */
  holder?: Jwk | undefined;
  /** Mandates that share it are one purchase. Default: a new one. */
  purchaseId?: string | undefined;
}

export interface IssueOptions extends Terms {
  key: SigningKey;
  /** Seconds. The verifier's window applies either way. */
  expiresIn?: number;
  /** Claims of your own, for the handler. */
  claims?: Record<string, unknown>;
  /** Milliseconds since 1970. */
  now?: () => number;
}

export function randomText(): string {
  return platform.toBase64url(crypto.getRandomValues(new Uint8Array(16)));
}

export const seconds = (now: () => number) => Math.floor(now() / 1000);

/** Signs a ZTRV mandate. */
export async function issueMandate(options: IssueOptions): Promise<string> {
  const { key, context, body, holder, purchaseId = randomText(), expiresIn, claims, now = Date.now } = options;
  const attributes = attributesIn(context ?? {}).map((name) => [name, attributeOf(context, name)]);
  if (attributes.length === 0) throw new TypeError('"context" needs agentId, merchantId, scope and taskId.');

  const iat = seconds(now);
  const payload = {
    ...claims,
    iat,
    ...(expiresIn !== undefined && { exp: iat + expiresIn }),
    nonce: randomText(),
    purchase_id: purchaseId,
    context_hash: hashJson(Object.fromEntries(attributes)),
    ...(body !== undefined && { body_hash: hashOfBody(body) }),
    ...(holder && { cnf: confirmation(holder) }),
  };
  return signJws(signerOf(key), { typ: ZTRV_MANDATE_TYPE }, JSON.stringify(payload));
}

function hashOfBody(body: unknown): string {
  return typeof body === 'string' || ArrayBuffer.isView(body)
    ? sha256(body as string | Uint8Array)
    : hashJson(JSON.parse(JSON.stringify(body)));
}
