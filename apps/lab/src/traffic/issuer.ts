import { createPrivateKey, hash, type JsonWebKey, randomUUID, sign } from 'node:crypto';
import { generateKey } from '@ztrv/agent';
import { CONTEXT, MANDATE_TYPE } from './shop.js';

export const user = await generateKey({ kid: 'user-1' });
const key = createPrivateKey({ key: user.privateKey as JsonWebKey, format: 'jwk' });

export const encode = (value: unknown) => Buffer.from(JSON.stringify(value)).toString('base64url');
export const sha256 = (text: string) => hash('sha256', text, 'base64url');
export const seconds = (milliseconds = Date.now()) => Math.floor(milliseconds / 1000);

export function signAsUser(typ: string, payload: object): string {
  const input = `${encode({ alg: 'ES256', typ, kid: user.publicKey.kid })}.${encode(payload)}`;
  return `${input}.${sign('sha256', Buffer.from(input), { key, dsaEncoding: 'ieee-p1363' }).toString('base64url')}`;
}

const { agentId, merchantId, scope, taskId } = CONTEXT;
// The members are in JCS order.
const CONTEXT_HASH = sha256(JSON.stringify({ agent_id: agentId, merchant_id: merchantId, scope, task_id: taskId }));

export interface MandateOptions {
  /** Adds a `purchase_id`, which costs a second record. */
  purchase?: boolean | undefined;
  /** Milliseconds. */
  at?: number;
  typ?: string;
}

/** A ZTRV mandate for `CONTEXT`. `@ztrv/agent` cannot make the paper's own, which has no `purchase_id`. */
export function newMandate({ purchase, at, typ = MANDATE_TYPE }: MandateOptions = {}): string {
  const claims = { iat: seconds(at), nonce: randomUUID(), context_hash: CONTEXT_HASH };
  return flat(signAsUser(typ, purchase ? { ...claims, purchase_id: randomUUID() } : claims));
}

/** V8 joins a concatenation at its first use, which would be inside a measurement. Text from a socket is flat. */
export const flat = (text: string) => Buffer.from(text, 'latin1').toString('latin1');

export const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));
