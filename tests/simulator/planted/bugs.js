// Each bug is the edits that plant it in the built code, as `[source file, text, replacement]`, and the rule that must
// catch it. A rule that has stopped working then shows, although another would have caught the bug too.

const ledger = (file, from, to) => [`core/ledger/${file}.ts`, from, to];
const agent = (file, from, to) => [`agent/${file}.ts`, from, to];

/** ZTRV has had each of these. A bug that takes tens of thousands of runs to meet has only its ordinary test. */
const PAST_BUGS = [
  {
    name: 'A released id comes back once its record has lapsed',
    rule: 'ids',
    edits: [ledger('release', 'Math.max(keepMs, forCount)', 'keepMs')],
  },
  {
    name: 'Ids start from nothing in every era',
    rule: 'ids',
    edits: [ledger('ids', '* GENERATIONS_PER_ERA', '* 0')],
  },
  {
    name: 'An id frees its attempt from another namespace',
    rule: 'namespaces',
    edits: [ledger('operator', '!settings.isAnyNamespace', 'false')],
  },
  {
    name: 'A key belongs to a purchase, so a mandate that is issued again runs twice',
    rule: 'once',
    edits: [ledger('idempotency-key', 'senderOf(main, sent),', 'senderOf(main, sent), main.purchase,')],
  },
  {
    name: 'A key with another body is taken for a retry',
    rule: 'answers',
    edits: [ledger('retries', '!isSameBody(', 'false && !isSameBody(')],
  },
  {
    name: 'A retry is not held to its terms',
    rule: 'answers',
    edits: [ledger('retries', 'differs("terms")', 'false')],
  },
  {
    name: "Another trusted signer gets the first one's answer",
    rule: 'answers',
    edits: [
      ledger('idempotency-key', 'issuer.id, holder?.id', 'holder?.id'),
      ledger('retries', 'differs("origin")', 'false'),
    ],
  },
  {
    name: 'A release does not return its amount to the budget',
    rule: 'finishes',
    edits: [ledger('tally', 'spent - amount', 'spent')],
  },
  {
    name: 'Two open mandates under one signature share a record',
    rule: 'finishes',
    edits: [ledger('claim', 'position === void 0', 'true')],
  },
  {
    name: 'An attempt in doubt is not listed',
    rule: 'listing',
    edits: [ledger('head', ' || progress === "pending"', '')],
  },
  {
    name: 'An attempt in doubt is forgotten with its purchase',
    rule: 'once',
    edits: [ledger('head', 'isOpen ? unresolvedMs : 0', '0')],
  },
  {
    name: 'An attempt whose handler threw cannot be settled',
    rule: 'finishes',
    edits: [ledger('operator', 'standing === "final" ||', 'record?.answer !== void 0 ||')],
  },
  {
    name: "A handler's late answer replaces the settled one",
    rule: 'settlements',
    edits: [ledger('resolution', 'typeof record?.answer === "object"', 'false')],
  },
  {
    name: 'A store that has gone back in time is trusted',
    rule: 'once',
    edits: [ledger('spend', 'lostAt !== void 0', 'false')],
  },
  {
    name: 'A doubt that is stored after a release stands for good',
    rule: 'finishes',
    edits: [ledger('resolution', 'isFreed ? "released"', 'false ? "released"')],
  },
  {
    name: 'The agent takes a declined 200 for paid',
    rule: 'outcomes',
    edits: [agent('replies', 'said.includes("released")', 'false')],
  },
  {
    name: 'The agent pays anew after a restart',
    rule: 'one charge',
    edits: [agent('paying-fetch', 'purchases === void 0', 'true')],
  },
];

/** Each of these is one slip away. */
const LIKELY_BUGS = [
  {
    name: 'A release frees records that another request owns',
    rule: 'once',
    edits: [ledger('release', 'record?.owner !== owner', '!record')],
  },
  {
    name: "A mandate's record lapses while a slower clock finds it fresh",
    rule: 'once',
    edits: [ledger('claim', '2 * clockTolerance', '0')],
  },
  {
    name: 'A budget is checked without what it has paid',
    rule: 'budgets',
    edits: [ledger('tally', 'spent + amount', 'amount')],
  },
  {
    name: 'A release that is repeated returns its amount twice',
    rule: 'budgets',
    edits: [ledger('release', '...uncount(record, values), writeOf(key, free, keepMs)', '...uncount(record, values)')],
  },
  {
    name: 'A claim that is sent twice is counted twice',
    rule: 'finishes',
    edits: [ledger('spend', '?.type === "use"', '?.type === "none"')],
  },
  {
    name: 'A revocation lapses',
    rule: 'revocation',
    edits: [ledger('revocation', 'FOR_GOOD = Number.POSITIVE_INFINITY', 'FOR_GOOD = 6e4')],
  },
  {
    name: 'The agent trusts a refusal that follows an unanswered try',
    rule: 'outcomes',
    edits: [agent('delivery', '&& !last.isConclusive', '&& false')],
  },
];

export const BUGS = [...PAST_BUGS, ...LIKELY_BUGS];
