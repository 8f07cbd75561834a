/** Why nothing was paid. */
export interface ReceiptError {
  /** A code, such as `payment_declined`. */
  error: string;
  description: string;
}

/** The processor's and the network's references for a charge. */
export interface PaymentConfirmation {
  pspConfirmationId: string;
  networkConfirmationId: string;
}

/** Each resolves to a JWT. An error lets the agent spend elsewhere, so it is signed only after `release()`. */
export interface Receipts {
  /** Signs the receipt for the checkout mandate. */
  checkout(outcome: { orderId: string } | ReceiptError): Promise<string>;
  /** Signs the receipt for the payment mandate. */
  payment(outcome: { paymentId: string } & (PaymentConfirmation | ReceiptError)): Promise<string>;
}

/** All that an attempt's receipts need, and none of its mandates' text. */
export interface ReceiptTerms {
  merchantId: string;
  references: { [Kind in keyof Receipts]?: string } | undefined;
}
