import { isObject, isText, type JsonObject } from './encoding/json.js';
import { toAmount } from './formats/claims.js';
import type { Keys } from './keys/key-source.js';
import type { Amount } from './mandate.js';
import { label, Refused } from './refusal.js';

/** What the server knows of a request. A mandate must agree with every field that is known. */
export interface Context {
  /** For a processor: the merchant that it acts for. */
  merchantId?: string | undefined;
  /** For a processor: that merchant's accepted `aud` values. */
  audience?: string | readonly string[] | undefined;
  /** For a processor: that merchant's checkout keys. */
  checkoutKeys?: Keys | undefined;
  taskId?: string | undefined;
  agentId?: string | undefined;
  /** The application has proven `agentId` itself, as by mutual TLS or OAuth. */
  agentAuthenticated?: boolean | undefined;
  scope?: string | undefined;
  /** The hash of the session's latest signed checkout. */
  checkoutHash?: string | undefined;
  checkoutId?: string | undefined;
  /** What the server is about to charge, in minor units. */
  amount?: Amount | undefined;
  /** The `sd_hash` of the open checkout mandate that a payment mandate refers to. */
  openCheckoutHash?: string | undefined;
  /** The challenge that the server issued. */
  nonce?: string | undefined;
  /** The processor counts the payments, so an open checkout mandate may be used again. */
  processorEnforcesRecurrence?: boolean | undefined;
  /** Values for the names of your own in `contextAttributes`. */
  attributes?: JsonObject | undefined;
}

export type VerifiedContext = Context & { merchantId: string };

const text = { holds: (value: unknown) => typeof value === 'string', form: 'a string' };
const flag = { holds: (value: unknown) => typeof value === 'boolean', form: 'true or false' };
const FORMS: Record<keyof Context, { holds(value: unknown): boolean; form: string }> = {
  merchantId: { holds: isText, form: 'a non-empty string' },
  audience: { holds: (value: unknown) => [value].flat().every(isText), form: 'a string, or a list of strings' },
  checkoutKeys: { holds: (value: unknown) => Boolean(value), form: 'public keys' },
  taskId: text,
  agentId: text,
  agentAuthenticated: flag,
  scope: text,
  checkoutHash: text,
  checkoutId: text,
  amount: { holds: (value: unknown) => Boolean(toAmount(value)), form: '{ amount, currency }, in whole minor units' },
  openCheckoutHash: text,
  nonce: text,
  processorEnforcesRecurrence: flag,
  attributes: { holds: isObject, form: 'an object' },
};
const FIELDS = new Map(Object.entries(FORMS));

export function badContext(reason: string, cause?: unknown): Refused {
  return new Refused('verifier_error', `This server's "context" is at fault: ${reason}.`, { cause });
}

/** Returns the whole context, and the part of it that the application gave. */
export async function resolveContext(
  defaults: VerifiedContext,
  source: { context(): unknown },
): Promise<{ context: VerifiedContext; given: Context | undefined }> {
  let given: unknown;
  try {
    given = await source.context();
  } catch (cause) {
    throw badContext('it threw an error', cause);
  }
  return { context: mergeContext(defaults, given), given: (given ?? undefined) as Context | undefined };
}

/** Lays the application's context over the defaults. A misspelt field would go unchecked, so it is an error. */
function mergeContext(defaults: VerifiedContext, given: unknown): VerifiedContext {
  if (given === undefined || given === null) return defaults;
  if (!isObject(given)) throw badContext('it must be an object');

  // Not a spread: V8 is slow to add members to the result of one.
  const merged: JsonObject = Object.assign<JsonObject, Context>({}, defaults);
  for (const name of Object.keys(given)) {
    const field = FIELDS.get(name);
    if (!field) throw badContext(`there is no field ${label(name)}`);
    // Absent on purpose: a failed look-up of the agent must not fall back on the sender's header.
    const value = given[name] ?? undefined;
    if (value !== undefined && !field.holds(value)) throw badContext(`"${name}" must be ${field.form}`);
    merged[name] = value;
  }

  const context = merged as Context;
  context.merchantId ??= defaults.merchantId;
  context.amount &&= toAmount(context.amount);
  // A proof is of one agent, and does not pass to another that the application names.
  if (context.agentId !== defaults.agentId) context.agentAuthenticated = given.agentAuthenticated === true;
  context.agentAuthenticated &&= isText(context.agentId);
  return context as VerifiedContext;
}

const ATTRIBUTES = new Map<string, (context: Context) => unknown>([
  ['agent_id', ({ agentId }) => agentId],
  ['merchant_id', ({ merchantId }) => merchantId],
  ['scope', ({ scope }) => scope],
  ['task_id', ({ taskId }) => taskId],
  ['checkout_hash', ({ checkoutHash }) => checkoutHash],
  ['checkout_id', ({ checkoutId }) => checkoutId],
  ['amount', ({ amount }) => amount],
]);

export const DEFAULT_ATTRIBUTES = ['agent_id', 'merchant_id', 'scope', 'task_id'];
export const TERM_ATTRIBUTES = ['checkout_hash', 'checkout_id', 'amount'];

/** The name in a context hash of a field that is spelt differently there. */
export function attributeNamedFor(field: string): string | undefined {
  const name = field.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
  return name !== field && ATTRIBUTES.has(name) ? name : undefined;
}

/** The value that a name stands for in a context hash. */
export function attributeOf(context: Context, name: string): unknown {
  const read = ATTRIBUTES.get(name);
  if (read) return read(context);
  return context.attributes && Object.hasOwn(context.attributes, name) ? context.attributes[name] : undefined;
}

/** The names of the attributes that a context has values for. */
export function attributesIn(context: Context): string[] {
  const names = [...ATTRIBUTES.keys(), ...Object.keys(context.attributes ?? {})];
  return names.filter((name) => attributeOf(context, name) !== undefined);
}
