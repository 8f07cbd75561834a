import { platform } from '#platform';
import type { Settings } from '../config/settings.js';
import { attributeOf, TERM_ATTRIBUTES, type VerifiedContext } from '../context.js';
import { canonicalJson } from '../encoding/canonical-json.js';
import { sha256 } from '../encoding/hash.js';
import type { Amount, Binding, Mandate } from '../mandate.js';
import { Refused } from '../refusal.js';
import type { Submission } from '../submission.js';
import { checkCheckoutSignature, checkoutKeysFor } from './checkout-signature.js';

const mismatch = (message: string) => new Refused('mandate_scope_mismatch', message);
const unbound = (message: string) => new Refused('mandate_unbound', message);
const HEADER_HINTS: Record<string, string> = { agent_id: 'ZTRV-Agent-Id', task_id: 'ZTRV-Task-Id' };

/** Holds each mandate to what the server knows, and refuses one that is held to too little. */
export async function checkContext(
  mandates: readonly Mandate[],
  context: VerifiedContext,
  submission: Submission,
  settings: Settings,
): Promise<void> {
  const checkout = mandates.find(({ kind }) => kind === 'checkout')?.boundTo;
  for (const { kind, boundTo } of mandates) {
    if (kind === 'ztrv') requireHashedTerms(context, settings);
    if (kind === 'checkout') await checkCheckout(boundTo, context, submission, settings);
    if (kind === 'payment') await checkPayment(boundTo, checkout, context, settings);
    checkAddressee(boundTo, context, settings);
    if (boundTo.contextHash !== undefined && boundTo.contextHash !== (await hashOfContext(context, settings))) {
      const names = settings.contextAttributes.join(', ');
      throw mismatch(`The mandate was given for another context. Its "context_hash" must cover: ${names}.`);
    }
    if (boundTo.bodyHash !== undefined && boundTo.bodyHash !== (await submission.bodyHash())) {
      throw mismatch('The mandate\'s "body_hash" is for another body. Send the body that was authorised.');
    }
  }
}

export function isAddressedHere({ audiences }: Binding, context: VerifiedContext, settings: Settings): boolean {
  if (!audiences) return true;
  const accepted = context.audience ?? settings.audience ?? context.merchantId;
  return audiences.some((audience) =>
    typeof accepted === 'string' ? accepted === audience : accepted.includes(audience),
  );
}

function checkAddressee(bound: Binding, context: VerifiedContext, settings: Settings): void {
  if (!isAddressedHere(bound, context, settings)) {
    throw mismatch('The mandate\'s "aud" does not name this verifier. Present it to this audience.');
  }
  if (context.nonce !== undefined && bound.nonce !== context.nonce) {
    throw mismatch('The mandate\'s "nonce" is not the challenge that this server issued.');
  }
}

function hashOfContext(context: VerifiedContext, { contextAttributes: names }: Settings): Promise<string> {
  // The names are sorted, so this is the JCS form of the object.
  let members = '';
  for (const name of names) {
    const value = attributeOf(context, name);
    if (value === undefined) {
      const hint = HEADER_HINTS[name] ? ` Over HTTP, send the ${HEADER_HINTS[name]} header.` : '';
      throw mismatch(`The mandate is bound to a "${name}", and this request has none.${hint}`);
    }
    members += `${members && ','}${canonicalJson(name)}:${canonicalJson(value)}`;
  }
  return sha256(`{${members}}`);
}

function requireHashedTerms(context: VerifiedContext, { contextAttributes }: Settings): void {
  const loose = TERM_ATTRIBUTES.filter(
    (name) => attributeOf(context, name) !== undefined && !contextAttributes.includes(name),
  );
  if (loose.length > 0) {
    throw unbound(
      'This route has checkout terms that a ZTRV mandate is not bound to. Send an AP2 mandate, or have the ' +
        `server add to "contextAttributes": ${loose.join(', ')}.`,
    );
  }
}

async function checkCheckout(bound: Binding, context: VerifiedContext, submission: Submission, settings: Settings) {
  const checkout = bound.checkout as NonNullable<Binding['checkout']>;
  const keys = checkoutKeysFor(context, settings);
  if (keys.length > 0) await checkCheckoutSignature(checkout.signatures(), keys, settings.algorithms);

  checkMerchant(bound, context);
  await checkTerms(bound, context);
  const ids = [context.checkoutId, submission.namedCheckoutId];
  if (ids.some((id) => id !== undefined && id !== checkout.id)) throw mismatch('The mandate is for another checkout.');

  const knowsTerms = context.checkoutId !== undefined && context.amount !== undefined;
  if (context.checkoutHash === undefined && !(keys.length > 0 && (knowsTerms || settings.trustSignedCheckout))) {
    throw unbound(
      'Nothing ties this mandate to the checkout\'s current terms. The server must supply "checkoutHash" in ' +
        '"context"; or "checkoutKeys", with either "checkoutId" and "amount", or "trustSignedCheckout".',
    );
  }
}

async function checkPayment(bound: Binding, beside: Binding | undefined, context: VerifiedContext, settings: Settings) {
  const knowsPayee = !settings.credentialProvider || context.merchantId !== settings.merchantId;
  if (knowsPayee) checkMerchant(bound, context);
  await checkTerms(bound, context);

  if (beside?.checkout && bound.checkoutHash) {
    if (bound.checkoutHash.value !== (await platform.digest(bound.checkoutHash.algorithm, beside.checkout.text))) {
      throw mismatch('The payment mandate and the checkout mandate name different checkouts.');
    }
    if (!isSameAmount(bound.amount, beside.amount)) {
      throw mismatch("The payment mandate's amount or currency is not the checkout's total.");
    }
  } else if (!settings.credentialProvider && (context.checkoutHash === undefined || context.amount === undefined)) {
    throw unbound(
      'Nothing ties this payment to what will be charged. The server must supply "checkoutHash" and "amount" in ' +
        '"context", or take the checkout mandate beside it.',
    );
  }
}

function checkMerchant({ merchantId }: Binding, context: VerifiedContext): void {
  if (merchantId !== undefined && merchantId !== context.merchantId) {
    throw mismatch('The mandate is for another merchant.');
  }
}

async function checkTerms({ checkoutHash, checkout, amount }: Binding, context: VerifiedContext): Promise<void> {
  const expected = context.checkoutHash;
  // The server hashes with SHA-256, and the mandate with its own `_sd_alg`.
  if (
    expected !== undefined &&
    expected !== checkoutHash?.value &&
    expected !== (checkout && (await sha256(checkout.text)))
  ) {
    throw mismatch("The mandate is not for the checkout's current terms. Fetch the checkout, and approve it again.");
  }
  if (context.amount && !isSameAmount(context.amount, amount)) {
    throw mismatch('The mandate is for another amount or currency. Fetch the checkout, and approve it again.');
  }
}

function isSameAmount(one: Amount | undefined, other: Amount | undefined): boolean {
  return one !== undefined && one.amount === other?.amount && one.currency === other.currency;
}
