import {
  type Accepted,
  type Amount,
  type Checkout,
  type CheckoutClaims,
  createVerifier,
  type PaymentClaims,
  type RefusalCode,
  verifyCheckout,
  type ZtrvClaims,
} from '@ztrv/core';
import { typeOf } from './same.js';

declare const result: Accepted;

if (result.kind === 'ztrv') {
  typeOf(result.mandate).is<ZtrvClaims>(true);
  typeOf(result.mandate.nonce).is<string>(true);
  typeOf(result.mandate.exp).is<number | undefined>(true);
  typeOf(result.mandate.payment_amount).is<unknown>(true);
} else if (result.kind === 'payment') {
  typeOf(result.mandate).is<PaymentClaims>(true);
  typeOf(result.mandate.payment_amount).is<Amount>(true);
  typeOf(result.mandate.payee.id).is<string>(true);
  typeOf(result.checkout).is<Checkout | undefined>(true);
} else {
  typeOf(result.kind).is<'checkout'>(true);
  typeOf(result.mandate).is<CheckoutClaims>(true);
  typeOf(result.mandate.checkout_hash).is<string>(true);
  typeOf(result.checkout.id).is<string>(true);
}
typeOf(result.mandates.payment?.transaction_id).is<string | undefined>(true);

const decision = await createVerifier().verifyMandate('');
if (!decision.ok) typeOf(decision.code).is<RefusalCode>(true);
else if (decision.kind === 'payment') typeOf(decision.mandate.payment_amount.currency).is<string>(true);

const checkout = await verifyCheckout('', 'keys.json');
typeOf(checkout).is<Checkout>(true);
typeOf(checkout.id).is<string>(true);
typeOf(checkout.currency).is<string>(true);
typeOf(checkout.buyer?.email).is<string | undefined>(true);
typeOf(checkout.totals.find(({ type }) => type === 'total')?.amount).is<number | undefined>(true);
typeOf(checkout.an_extension).is<unknown>(true);
for (const { item, quantity } of checkout.line_items) {
  typeOf(item.title).is<string>(true);
  typeOf(item.price).is<number>(true);
  typeOf(quantity).is<number>(true);
}
