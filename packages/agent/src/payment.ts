import type { Outcome } from './evidence.js';
import { type Reply, responseOf } from './replies.js';

/** What is known of a purchase, after a call of `pay` or `resume`. */
export interface Payment {
  /** After `unknown`, do not pay again by other means: call `resume`, or ask the merchant. */
  outcome: Outcome;
  /** The answer to the last try, if it got one. */
  response: Response | undefined;
  /** The verifier's refusal code, if that was the last answer. */
  code: string | undefined;
  /** Why the last try got no answer, or why a saved purchase could not be resumed. */
  error: unknown;
  attempts: number;
  /** The key under which the purchase is sent. It is empty if no saved purchase could be read. */
  idempotencyKey: string;
  /** Asks again, with the same mandate and key. A known outcome is returned as it is. */
  resume(signal?: AbortSignal): Promise<Payment>;
  /**
   * Lets the next call with this `purchaseId` be authorised anew, and deletes the purchase from `purchases`. Forget an
   * unknown outcome only once the merchant has cleared it up.
   */
  forget(): Promise<void>;
}

/** A payment's data. Each caller gets a `Response` of its own from `reply`. */
export interface Result extends Omit<Payment, 'response' | 'resume' | 'forget'> {
  reply: Reply | undefined;
}

export function paymentOf({ reply, ...result }: Result, actions: Pick<Payment, 'resume' | 'forget'>): Payment {
  return { ...result, response: reply && responseOf(reply), ...actions };
}
