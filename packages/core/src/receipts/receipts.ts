import { platform } from '#platform';
import { type Signer, signJws } from '../keys/signer.js';
import type { VerifiedContext } from '../model/context.js';
import type { Closing, Mandate } from '../model/mandate.js';
import type { Receipts } from '../model/receipts.js';
import { isText, type JsonObject } from '../support/values.js';

export interface ReceiptSettings {
  receipts: { key: Signer; issuer: string | undefined; reference: 'sd_hash' | 'jwt' } | undefined;
  now(): number;
}

const CLAIM_NAMES = {
  orderId: 'order_id',
  paymentId: 'payment_id',
  pspConfirmationId: 'psp_confirmation_id',
  networkConfirmationId: 'network_confirmation_id',
  error: 'error',
  description: 'error_description',
};

type Field = keyof typeof CLAIM_NAMES;

const FIELDS: Record<keyof Receipts, Record<'Success' | 'Error', Field[]>> = {
  checkout: { Success: ['orderId'], Error: ['error', 'description'] },
  payment: {
    Success: ['paymentId', 'pspConfirmationId', 'networkConfirmationId'],
    Error: ['paymentId', 'error', 'description'],
  },
};

export function referenceTo({ presentation, jwt, hashAlgorithm }: Closing, form: 'sd_hash' | 'jwt'): string {
  return platform.digest(hashAlgorithm, form === 'jwt' ? jwt : presentation);
}

export function receiptsFor(
  mandates: readonly Mandate[],
  context: VerifiedContext,
  { receipts, now }: ReceiptSettings,
  isUnspent: () => boolean,
): Receipts {
  async function sign(kind: keyof Receipts, outcome: { [Name in Field]?: string }): Promise<string> {
    const closing = mandates.find((mandate) => mandate.kind === kind)?.closing;
    if (!receipts) throw new Error('ztrv: a receipt needs a signing key. Give the "receipts" option.');
    if (!closing) throw new Error(`ztrv: this request has no ${kind} mandate for a receipt to refer to.`);
    const status = outcome?.error === undefined ? 'Success' : 'Error';
    if (status === 'Error' && !isUnspent()) {
      throw new Error('ztrv: an error receipt says that nothing was paid. Await release() first, and check it.');
    }

    const claims: JsonObject = {
      status,
      iss: receipts.issuer ?? context.merchantId,
      iat: Math.floor(now() / 1000),
    };
    for (const field of FIELDS[kind][status]) {
      if (!isText(outcome?.[field])) throw new TypeError(`ztrv: this receipt needs "${field}", a non-empty string.`);
      claims[CLAIM_NAMES[field]] = outcome[field];
    }
    claims.reference = referenceTo(closing, receipts.reference);
    return signJws(receipts.key, { typ: 'JWT' }, JSON.stringify(claims));
  }

  return { checkout: (outcome) => sign('checkout', outcome), payment: (outcome) => sign('payment', outcome) };
}
