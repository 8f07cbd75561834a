import type { StatedOutcome } from '../../model/outcome.js';
import type { Store } from '../../model/store.js';
import { changing } from '../change.js';
import { eventOf } from '../outcomes.js';
import { parseId } from '../payment/id.js';
import { type Inquiry, isUnresolved, type Payment } from '../payment/state.js';
import { next } from '../payment/transitions.js';
import { mayBeForgotten } from '../request/spend.js';
import { type LedgerSettings, runningForMs } from '../settings.js';
import { paymentNamed, paymentWithId } from '../stored/decode.js';
import { referenceKeyOf } from '../stored/names.js';
import type { Records } from '../stored/records.js';
import { type Step, transact } from '../transaction.js';

// An inquiry is one question that a reconciler asks about one payment. It is opened under a lease, and then closed.

/** An attempt's id, or its reference. */
export type Wanted = string | { reference: string; merchantId: string };

/** Why a payment is asked about. `news` is a webhook, or anything else that says that the answer has changed. */
export type Occasion = 'timer' | 'cron' | 'retry' | 'news';

const NEVER = Number.POSITIVE_INFINITY;
const FIRST_PAUSE_MS = 5_000;
const LONGEST_PAUSE_MS = 3_600_000;

/** From when this guard's reconciler may ask about a payment. Infinity if it never may. */
export function dueAt(payment: Payment, occasion: Occasion, settings: LedgerSettings): number {
  const { facts, inquiry, hasEnded, startedAt = 0 } = payment;
  const isOwn = facts.namespace === settings.namespace && facts.reconciler === settings.reconcilerName;
  if (!isUnresolved(payment) || !isOwn || (facts.reference === undefined && !facts.tracksFirst)) return NEVER;

  const handlerEndsAt = hasEnded ? 0 : startedAt + runningForMs(settings);
  return Math.max(handlerEndsAt, inquiry?.leasedUntil ?? 0, pauseEndsAt(inquiry, occasion));
}

/** Where there is no pause, the time of the last question is left out, since it may be from a clock that is ahead. */
function pauseEndsAt(inquiry: Inquiry | undefined, occasion: Occasion): number {
  if (!inquiry?.count || occasion === 'news' || occasion === 'cron') return 0;
  const doublings = occasion === 'retry' ? 0 : inquiry.count - 1;
  return inquiry.at + Math.min(FIRST_PAUSE_MS * 2 ** doublings, LONGEST_PAUSE_MS);
}

/** Resolves to the payment, if there is one, and to whether the caller has its lease and must now ask. */
export async function openInquiry(store: Store, wanted: Wanted, occasion: Occasion, settings: LedgerSettings) {
  const now = settings.now();
  const { result, lostAt } = await transact(store, { now }, (records) =>
    lease(records, find(records, wanted, settings), occasion, now, settings),
  );
  const { payment, isLeased } = result;
  if (!payment || !isLeased || payment.facts.reference !== undefined) return { payment, isLeased };

  // A loss that an operator has lifted has still happened.
  const lastLossAt = (await store.history?.())?.lastLoss?.at ?? lostAt;
  if (!mayHaveLostReference(payment, lastLossAt, settings)) return { payment, isLeased };
  return { payment: await change(store, payment, settings, leftToOperator), isLeased: false };
}

function lease(
  records: Records,
  payment: Payment | undefined,
  occasion: Occasion,
  now: number,
  settings: LedgerSettings,
): Step<{ payment: Payment | undefined; isLeased?: boolean }> {
  const due = payment ? dueAt(payment, occasion, settings) : NEVER;
  if (!payment || due === NEVER) return { result: { payment } };
  const { count = 0, at = now, leasedUntil } = payment.inquiry ?? {};
  const isLeased = due <= now;
  if (!isLeased && (occasion !== 'news' || count === 0)) return { result: { payment } };

  // News may arrive while another process is asking, and too late for its answer. Resetting the count makes the timer
  // ask again at once.
  const inquiry = isLeased
    ? { count: occasion === 'news' ? 1 : count + 1, at: now, leasedUntil: now + runningForMs(settings) }
    : { count: 0, at, leasedUntil };
  const { result, writes } = changing(records, payment, () => ({ ...payment, inquiry }));
  return { result: { payment: result, isLeased }, writes };
}

/** Applies the outcome, if there is one and the payment is still as it was shown. It resolves to the payment as it is then. */
export function closeInquiry(
  store: Store,
  shown: Payment,
  outcome: StatedOutcome | undefined,
  settings: LedgerSettings,
) {
  const event = outcome && eventOf(outcome, 'reconciler', settings);
  return change(store, shown, settings, (payment, lostAt) => {
    if (mayHaveLostReference(payment, lostAt, settings)) return leftToOperator(payment);
    const { inquiry, facts, state, hasEnded } = payment;
    // A handler that has tracked or ended since may have charged after the processor was asked.
    const isAsShown = facts.reference === shown.facts.reference && state === shown.state && hasEnded === shown.hasEnded;
    const closed = { ...payment, inquiry: inquiry && { count: isAsShown ? inquiry.count : 0, at: inquiry.at } };
    return event && isAsShown ? next(closed, event, settings.now()) : closed;
  });
}

/** Changes a payment only while it is under the lease with which it was shown. */
async function change(
  store: Store,
  shown: Payment,
  settings: LedgerSettings,
  changed: (payment: Payment, lostAt: number | undefined) => Payment,
): Promise<Payment | undefined> {
  const isLeased = (payment: Payment) =>
    isUnresolved(payment) && payment.inquiry?.leasedUntil === shown.inquiry?.leasedUntil;
  const { result } = await transact(store, { now: settings.now() }, (records) =>
    changing(records, paymentWithId(records, shown, shown.owner), (payment) =>
      isLeased(payment) ? changed(payment, records.snapshot.lostAt) : payment,
    ),
  );
  return result;
}

function find(records: Records, wanted: Wanted, { namespace, reconcilerName }: LedgerSettings): Payment | undefined {
  if (typeof wanted !== 'string') {
    return paymentNamed(records, referenceKeyOf({ namespace, reconciler: reconcilerName, ...wanted }));
  }
  const payment = paymentWithId(records, parseId(wanted));
  return (payment?.facts.namespace ?? namespace) === namespace ? payment : undefined;
}

/** A store that has gone back in time may have lost the reference of a payment that went on to charge. */
function mayHaveLostReference({ facts, startedAt = 0 }: Payment, lostAt: number | undefined, settings: LedgerSettings) {
  return facts.reference === undefined && mayBeForgotten(lostAt, startedAt, settings);
}

function leftToOperator(payment: Payment): Payment {
  return { ...payment, inquiry: undefined, facts: { ...payment.facts, tracksFirst: undefined } };
}
