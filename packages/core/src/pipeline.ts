import { checkConstraints } from './checks/constraints.js';
import { checkContext } from './checks/context.js';
import { checkFreshness } from './checks/freshness.js';
import { checkSender } from './checks/sender.js';
import type { Settings } from './config/settings.js';
import { resolveContext } from './context.js';
import { type Accepted, accept } from './decision.js';
import { parseMandates, verifyTokens } from './formats/parse.js';
import type { Recorder } from './ledger/answers.js';
import { claimOf } from './ledger/claim.js';
import type { Ledger } from './ledger/ledger.js';
import type { Visit } from './ledger/visit.js';
import type { Submission } from './submission.js';
import type { Trace } from './trace.js';

export interface Run {
  settings: Settings;
  ledger: Ledger;
  visit: Visit;
  trace: Trace;
}

/** The paper's Algorithm 1. A stage refuses by throwing, and none before `consume` changes anything. */
export async function pipeline(
  find: () => Submission | Promise<Submission>,
  { settings, ledger, visit, trace }: Run,
): Promise<{ decision: Accepted; recorder: Recorder | undefined }> {
  const submission = await find();

  trace.enter('parse');
  const tokens = await parseMandates(submission.found, settings.limits);
  submission.checkKinds(tokens.map(({ kind }) => kind));

  trace.enter('signature');
  const mandates = await verifyTokens(tokens, submission.issuers, settings);
  const defaults = await submission.authenticate(mandates);
  trace.verified = { submission, mandates, defaults };

  trace.enter('freshness');
  checkFreshness(mandates, settings, visit.acceptedAt);

  trace.enter('context');
  const { context, given } = await resolveContext(defaults, submission);
  trace.context = context;
  trace.given = given;
  checkSender(context, settings);
  await checkContext(mandates, context, submission, settings);

  trace.enter('constraints');
  const isDelegated = mandates.some(({ grants }) => grants.length > 0);
  const allowances = isDelegated ? await checkConstraints(mandates, context, settings) : undefined;

  trace.enter('consume');
  const claim = await claimOf({ mandates, context, given, allowances, retry: submission.retry }, settings);
  const { id, recorder, wasHeld } = await ledger.consume(claim, visit);
  // A request that was slow to get here may have outlasted the record of its mandate's first use.
  checkFreshness(mandates, settings, wasHeld ? visit.acceptedAt : undefined);
  visit.acceptedAt ??= claim.now;

  return { decision: accept(id, mandates, context, visit, settings), recorder };
}
