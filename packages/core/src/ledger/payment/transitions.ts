import {
  type Actor,
  type Facts,
  type IdempotencyKey,
  lastActorOf,
  logged,
  type Payment,
  type State,
  type StoredAnswer,
} from './state.js';

interface Told {
  by: Actor;
  /** The answer that goes with the event. */
  answer?: StoredAnswer | 'lost' | undefined;
  /** The outcome was stated outright, as by `pay` or `settle`, and not inferred from an HTTP status. */
  isStated?: boolean;
}

export type Event = Told &
  (
    | { type: 'complete'; settlement?: string; success?: Payment['success'] }
    | { type: 'doubt'; facts?: Pick<Facts, 'note' | 'tracksFirst'>; hasEnded?: boolean }
    | { type: 'release'; reuse?: boolean }
    | { type: 'undo' }
  );

type Reached = Exclude<State, 'running' | 'accepted'>;

/** A claim begins a payment as `running` or `accepted`. An event that has no entry leaves the state as it is. */
// biome-ignore format: it is a table
const TRANSITIONS: Record<State, Partial<Record<Event['type'], Reached>>> = {
  running:   { complete: 'completed', doubt: 'unknown', release: 'released', undo: 'undone' },
  accepted:  { complete: 'completed', doubt: 'unknown', release: 'released', undo: 'undone' },
  unknown:   { complete: 'completed', doubt: 'unknown', release: 'released', undo: 'undone' },
  completed: {                        doubt: 'unknown', release: 'released' },
  released:  { complete: 'completed', doubt: 'unknown', release: 'released' },
  undone:    {},
};

/** The payment after an event. It is the same object if the event has no entry, and brings no first answer. */
export function next(payment: Payment, event: Event, now: number): Payment {
  const state = isOverruled(payment, event) ? undefined : TRANSITIONS[payment.state][event.type];
  if (state) return withAnswer(enter(state, payment, event, now), event);
  // A handler's answer is kept even if it comes too late to change the state.
  return event.by === 'handler' ? withAnswer(payment, event) : payment;
}

function isOverruled(payment: Payment, event: Event): boolean {
  // Money that has been given back was certainly taken.
  if (payment.refunds && event.type !== 'complete') return true;
  // A handler cannot take back what someone else has completed.
  if (payment.state === 'completed') return event.by === 'handler' && lastActorOf(payment) !== 'handler';
  // Only a handler can know that its charge went ahead after a release, and only until another attempt has the purchase.
  if (payment.state === 'released' && event.type !== 'release') {
    return event.by !== 'handler' || !event.isStated || payment.isReplaced === true;
  }
  // An outcome that is only inferred from an HTTP status is not enough to resolve a payment that is in doubt.
  return payment.state === 'unknown' && event.type === 'complete' && !event.isStated;
}

function enter(state: Reached, before: Payment, event: Event, now: number): Payment {
  const isNew = state !== before.state;
  // A stated outcome replaces the answer that was stored while the payment was in doubt.
  const isReplacing = event.isStated && event.answer && (isNew || state !== 'released');
  const from = before.state === 'released' && isNew ? takenBack(before) : before;
  const moved = { ...(isReplacing ? withoutAnswer(from) : from), state };
  const payment = isNew && state !== 'undone' ? logged(moved, state, Math.floor(now), event.by) : moved;
  switch (event.type) {
    case 'doubt':
      return { ...payment, facts: { ...payment.facts, ...event.facts }, hasEnded: event.hasEnded || payment.hasEnded };
    case 'complete':
      return {
        ...resolved(payment),
        settlement: event.settlement,
        success: event.success,
      };
    case 'release': {
      const key = payment.key && isNew ? releasedKey(payment.key, event.by) : payment.key;
      return { ...resolved(payment), key, isReusable: event.reuse || payment.isReusable };
    }
    case 'undo':
      return payment;
  }
}

/**
 * Takes a release back. The payment no longer holds its open mandates, since what it gave back may have been spent
 * since.
 */
function takenBack({ holds, key, ...payment }: Payment): Payment {
  return { ...payment, holds: { ...holds, openMandates: [] }, key: key && { ...key, isFree: undefined } };
}

function withoutAnswer(payment: Payment): Payment {
  return { ...payment, status: undefined, key: payment.key && { ...payment.key, answer: undefined } };
}

/** A resolved payment is kept for long, so it drops what only a reconciler needs. */
function resolved(payment: Payment): Payment {
  return { ...payment, hasEnded: undefined, inquiry: undefined, facts: { ...payment.facts, tracksFirst: undefined } };
}

/**
 * A release frees the idempotency key only if no answer is stored under it and none will be. A handler that releases is
 * about to give its answer.
 */
function releasedKey(key: IdempotencyKey, by: Actor): IdempotencyKey {
  const isFree = key.answer === 'lost' || (key.answer === undefined && by !== 'handler');
  return { ...key, isFree: isFree || undefined, contradictsRelease: undefined };
}

/** The first answer stands, unless it is a decline and the handler knows that it was paid after all. */
function withAnswer(payment: Payment, { type, answer, isStated }: Event): Payment {
  const { state, key, status } = payment;
  if (answer === undefined) return payment;
  if (answer === 'lost') return key && !key.answer ? { ...payment, key: { ...key, answer } } : payment;

  const answered = status === undefined ? { ...payment, status: answer.status } : payment;
  const contradictsRelease = (state === 'released' && type === 'complete') || undefined;
  if (!key || (typeof key.answer === 'object' && !(contradictsRelease && isStated))) return answered;
  // The later attempt may be a retry under this very key, so only news of a charge takes the key back.
  if (key.isFree && payment.isReplaced && !contradictsRelease) return answered;
  return { ...answered, key: { ...key, answer, isFree: undefined, contradictsRelease } };
}
