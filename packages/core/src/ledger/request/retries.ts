import { Refused } from '../../model/refusal.js';
import type { Write } from '../../model/store.js';
import { extend } from '../payment/extend.js';
import { idOf, parseId } from '../payment/id.js';
import { type Fingerprint, type IdempotencyKey, isUnresolved, type Owner, type Payment } from '../payment/state.js';
import type { LedgerSettings } from '../settings.js';
import { generationAfter, paymentNamed, paymentWithId } from '../stored/decode.js';
import { encode } from '../stored/encode.js';
import { isTaken, type KeyRecord } from '../stored/format-2.js';
import { type Records, writeOf } from '../stored/records.js';
import type { Step } from '../transaction.js';
import type { Claim } from './claim.js';
import type { ClaimedKey } from './idempotency-key.js';
import { firstAttemptOf, isStatedPaid, refusalFor } from './retry-refusals.js';
import { conflict, mayBeForgotten } from './spend.js';

/** A sender who is issued one mandate after another must not be able to swell a record. */
const MOST_ALIASES = 64;

/**
 * What a retry is told of its first attempt. Undefined for anyone but the same sender, on the same terms.
 * A mandate that has failed a check proves little: anyone with an open mandate can name another's checkout id.
 */
export function replyToRetry(
  records: Records,
  claim: Claim,
  settings: LedgerSettings,
  hasFailedCheck = false,
): Step<Refused> | undefined {
  const { retry, now } = claim;
  if (!retry) return hasFailedCheck ? replyWithoutKey(records, claim, settings) : undefined;
  const found = firstTryOf(records, claim, retry, settings);
  if (!found || (hasFailedCheck && found.key && found.key.request.basis !== retry.request.basis)) return undefined;
  const { payment, key } = found;
  if (key && !isSameBody(key.request, retry.request)) return { result: conflict() };

  const result = refusalFor(
    payment ? firstAttemptOf(payment, now, settings) : { id: found.id, outcome: 'unknown' },
    key,
    isStatedPaid(payment),
  );
  if (key?.request.mandates === retry.request.mandates) return { result };

  // A mandate that was signed afresh is spent by its answer, or it could go on to pay under another key.
  if (claim.mandates.some((mandate) => isTaken(records.at(mandate.key), found.owner))) return undefined;
  const spent = claim.mandates
    .filter((mandate) => mandate.keepMs > 0 && !payment?.holds.mandates.includes(mandate.key))
    .map((mandate) => writeOf(mandate.key, { type: 'spent', owner: found.owner }, mandate.keepMs));
  return { result, writes: [...(payment && !hasFailedCheck ? takeNewNames(records, payment, claim) : []), ...spent] };
}

/** A refusal of a request that was released without an answer, or whose answer has lapsed, can say that nothing was paid. */
export function asReleased(refused: Refused, records: Records, claim: Claim, settings: LedgerSettings): Refused {
  const { retry, names, mandates, oldestSignedAt } = claim;
  if (!retry || mayBeForgotten(records.snapshot.lostAt, oldestSignedAt, settings)) return refused;
  const [key, request] = [records.at(retry.key), records.at(retry.requestName)];
  const isSameRequest = key?.type === 'key' && key.isFree && key.request.mandates === retry.request.mandates;
  const canNeverPay = request !== undefined && !isTaken(request) && mandates.every(({ keepMs }) => keepMs <= 0);
  const first = isSameRequest ? key : canNeverPay ? request : undefined;
  const needed = [...names, ...mandates.map((mandate) => mandate.key)];
  if (!first || needed.some((each) => isTaken(records.at(each), first.owner))) return refused;
  return new Refused(refused.refusal.code, refused.refusal.message, { outcome: 'released' });
}

interface FirstTry {
  id: string;
  owner: Owner;
  /** There is none after a loss of data. */
  payment: Payment | undefined;
  /** There is none once the answer has lapsed. */
  key?: IdempotencyKey;
}

function firstTryOf(records: Records, claim: Claim, retry: ClaimedKey, settings: LedgerSettings): FirstTry | undefined {
  const { owner, names } = claim;
  // A claim that stopped half-way has its payment, and not yet the alias that names its request.
  const name = [retry.requestName, names[0]].find((each) => isTaken(records.at(each), owner));
  const payment = name === undefined ? undefined : paymentNamed(records, name);
  if (payment && !payment.key && [payment.name, ...payment.holds.aliases].includes(retry.requestName)) {
    return { id: idOf(payment), owner: payment.owner, payment };
  }

  const key = records.at(retry.key);
  if (key?.type !== 'key' || !isTaken(key, owner) || !isSameSender(key.request, retry.request)) return undefined;
  return { id: key.id, owner: key.owner, payment: paymentOfKey(records, key, retry.key, settings), key };
}

/** A mandate that has paid, or may have, must not be told to have itself signed again because it has expired since. */
function replyWithoutKey(records: Records, claim: Claim, settings: LedgerSettings): Step<Refused> | undefined {
  const payment = paymentNamed(records, claim.names[0]);
  if (!payment || payment.state === 'released' || payment.state === 'accepted') return undefined;
  if (payment.holds.key || !claim.mandates.every(({ key }) => payment.holds.mandates.includes(key))) return undefined;
  const attempt = firstAttemptOf(payment, claim.now, settings);
  const outcome = isUnresolved(payment) ? 'pending' : isStatedPaid(payment) ? 'paid' : undefined;
  return {
    result: new Refused('mandate_replayed', 'The mandate has been used. Look the order up.', { attempt, outcome }),
  };
}

/**
 * A later attempt shows that this one was released. If its handler charged after all, only the key's record says so, and
 * a loss of data may have taken that away.
 */
function paymentOfKey(records: Records, key: KeyRecord, keyName: string, settings: LedgerSettings) {
  const payment = paymentWithId(records, parseId(key.id), key.owner, keyName);
  if (!payment?.isReplaced || key.contradictsRelease) return payment;
  return mayBeForgotten(records.snapshot.lostAt, key.at, settings) ? undefined : payment;
}

/** An answer goes only to the signer and the user that it was made for. */
function isSameSender(first: Fingerprint, retry: Fingerprint): boolean {
  const isSame = (part: keyof Fingerprint) => first[part] === retry[part];
  // A record of format 1 may not say, and then answers only its own mandates.
  const isShown = (part: keyof Fingerprint) => isSame(part) || (first[part] === undefined && isSame('mandates'));
  return isSame('sender') && isSame('named') && isSame('terms') && isShown('origin') && isShown('subject');
}

/** A node behind a body parser has no bytes to compare, so every node records the JSON's digest too. */
function isSameBody(first: Fingerprint, retry: Fingerprint): boolean {
  if (first.bytes !== undefined && retry.bytes !== undefined) return first.bytes === retry.bytes;
  return first.json !== undefined && first.json === retry.json;
}

/** A mandate that is issued again may have a new purchase id, which is then one more name of the first purchase. */
function takeNewNames(records: Records, first: Payment, { names }: Claim): Write[] {
  const aliases = names.filter((name) => !isTaken(records.at(name)));
  if (first.state === 'released' || aliases.length === 0 || first.holds.aliases.length >= MOST_ALIASES) return [];
  const generation = Math.max(...aliases.map((name) => generationAfter(records.at(name))));
  return encode(extend(first, { holds: { aliases }, generation }), records);
}
