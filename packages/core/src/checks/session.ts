import { canonicalJson } from '../encoding/canonical-json.js';
import { expiryOf, parseInstant } from '../encoding/instant.js';
import type { Session } from '../model/checkout.js';
import { Refused } from '../model/refusal.js';
import { isObject, isText, type JsonObject } from '../support/values.js';

/** The members of a checkout that say what is bought, for how much, and where it goes. */
const TERMS = ['id', 'currency', 'line_items', 'fulfillment', 'totals'] as const;
const MEMBERS = [...TERMS, 'status', 'expires_at'];

/** Labels, pictures and stock hints, which can differ each time that a session is read. */
const DISPLAY_ONLY = new Set(['display_text', 'image_url', 'available_methods']);
/** UCP's lists whose order means nothing. That of an extension's list may. */
const UNORDERED = new Set('line_items totals lines methods groups line_item_ids destinations options'.split(' '));
/** Lists of offers, each with the member that chooses among them. */
const CHOSEN_BY = new Map([
  ['destinations', 'selected_destination_id'],
  ['options', 'selected_option_id'],
]);

/**
 * Copies what is checked of the application's session, as it would be sent. The handler goes on to change the original,
 * whose other members need not be JSON. Throws the end of a sentence about it.
 */
export function readSession(given: JsonObject): Session {
  if (typeof given.then === 'function') throw new Error('is a promise. Await it');
  const session = jsonOf(given);
  if (!isText(session.id)) throw new Error('needs an "id", as a string');
  // A shop may empty a session that is over, and a retry must still get its answer.
  if (!endOf(session)) {
    if (!isText(session.currency)) throw new Error('needs a "currency"');
    const lacking = ['line_items', 'totals'].find((name) => !Array.isArray(session[name]));
    if (lacking) throw new Error(`needs "${lacking}", as a list`);
    if (expiryOf(session) === undefined) throw new Error('has an "expires_at" that is not an RFC 3339 time');
  }
  return session as Session;
}

function jsonOf(given: JsonObject): JsonObject {
  try {
    const source = typeof given.toJSON === 'function' ? given.toJSON() : given;
    return JSON.parse(canonicalJson(Object.fromEntries(MEMBERS.map((name) => [name, source[name]]))));
  } catch (cause) {
    throw new Error('has terms with no JSON form, such as a bigint, NaN or a cycle', { cause });
  }
}

function endOf({ status }: JsonObject): 'completed' | 'canceled' | undefined {
  if (typeof status !== 'string') return undefined;
  if (/^completed$/i.test(status)) return 'completed';
  return /^cancell?ed$/i.test(status) ? 'canceled' : undefined;
}

/** A business signs every answer, also those that no longer offer anything. */
export function checkIsOffer(signed: JsonObject): void {
  const state = endOf(signed) ?? (signed.status === 'complete_in_progress' && 'being completed');
  if (state) throw new Refused('mandate_scope_mismatch', `The checkout was already ${state} when it was signed.`);
}

/** `now` is in seconds. */
export function checkSessionIsOpen(session: Session, now: number): void {
  const end = endOf(session);
  // Not a mismatch, which would tell the agent that nothing was paid.
  if (end === 'completed') throw new Refused('mandate_replayed', 'The checkout is completed. Look the order up.');
  if (end) throw new Refused('mandate_scope_mismatch', 'The checkout is canceled. Start another.');
  if (now > (expiryOf(session) as number)) {
    throw new Refused('mandate_expired', 'The checkout has expired. Start another.');
  }
}

/** The first of the terms in which the two differ. */
export function changedTerm(signed: JsonObject, session: Session): string | undefined {
  const [before, now] = [termsOf(signed), termsOf(session)];
  return TERMS.find((name) => spell(before[name], name) !== spell(now[name], name));
}

function termsOf({ id, currency, line_items: lines, fulfillment, totals }: JsonObject): JsonObject {
  const terms = { id, currency: isText(currency) ? currency.toUpperCase() : currency, fulfillment, totals };
  if (!Array.isArray(lines) || !lines.every(isObject)) return { ...terms, line_items: lines };
  // Some shops number the lines anew for each answer. That matters only where something refers to a line.
  const isReferredTo = spell(fulfillment, 'fulfillment') !== '' || lines.some((line) => isText(line.parent_id));
  return { ...terms, line_items: isReferredTo ? lines : lines.map(({ id: _, ...line }) => line) };
}

/** One text for all the ways to write the value of the member `name`. It is empty for null, `[]` and `{}`. */
function spell(value: unknown, name: string): string {
  if (value === undefined || value === null) return '';
  if (Array.isArray(value)) {
    const entries = value.map((entry) => spell(entry, ''));
    if (UNORDERED.has(name)) entries.sort();
    return entries.length === 0 ? '' : `[${entries.join()}]`;
  }
  if (!isObject(value)) {
    const instant = /_(at|time)$/.test(name) ? parseInstant(value) : undefined;
    return instant === undefined ? JSON.stringify(value) : `@${instant}`;
  }
  const members = Object.keys(value).flatMap((member) => {
    const text = DISPLAY_ONLY.has(member) ? '' : spell(chosen(value, member), member);
    return text === '' ? [] : `${JSON.stringify(member)}:${text}`;
  });
  return members.length === 0 ? '' : `{${members.sort().join()}}`;
}

/** An offer that was passed over is no term. Until one is chosen, any of them could be. */
function chosen(parent: JsonObject, name: string): unknown {
  const [offers, chooser] = [parent[name], CHOSEN_BY.get(name)];
  const id = chooser && parent[chooser];
  if (!isText(id) || !Array.isArray(offers)) return offers;
  const selected = offers.filter((offer) => offer?.id === id);
  return selected.length > 0 ? selected : offers;
}
