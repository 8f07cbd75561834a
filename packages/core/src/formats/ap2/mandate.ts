import type { Limits } from '../../config/options.js';
import { isObject, isText, type JsonObject } from '../../encoding/json.js';
import { typeOf } from '../../encoding/jws.js';
import type { PublicKey } from '../../keys/public-key.js';
import type { Binding, Lifetime, MandateKind, Token } from '../../mandate.js';
import { malformed } from '../../refusal.js';
import {
  expiresAt,
  notBefore,
  optionalAudiences,
  optionalText,
  optionalTime,
  requiredText,
  toAmount,
} from '../claims.js';
import { type Chain, type Link, parseChain, presentableUntil } from './chain.js';
import { verifyChain } from './chain-signatures.js';
import { checkoutBinding } from './checkout.js';
import { describeGrant } from './grant.js';

/** AP2 v0.2: a closed mandate, alone or at the end of a chain. */
export async function parseAp2Mandate(text: string, limits: Limits, expected: MandateKind | undefined): Promise<Token> {
  const chain = await parseChain(text, limits, expected);
  const { kind, closed } = chain;

  return {
    kind,
    async verify(issuers, settings) {
      const signers = await verifyChain(chain, issuers, settings);
      const terms = kind === 'checkout' ? await checkoutBinding(closed, limits.jsonDepth) : paymentBinding(closed);
      return {
        kind,
        claims: closed.content,
        lifetime: lifetimeOf(chain, terms),
        boundTo: Object.assign(terms, presentationBinding(chain)),
        grants: chain.open.map((link) => describeGrant(link, kind, signers[chain.links.indexOf(link)] as PublicKey)),
        name: [kind, closed.jws.signingInput],
        purchase: purchaseOf(terms),
        issuer: signers[0] as PublicKey,
        holder: chain.open.length > 0 || chain.proof ? signers.at(-1) : undefined,
        closing: closed,
      };
    },
  };
}

function paymentBinding({ content, hashAlgorithm }: Link): Binding {
  const { payee, payment_instrument: instrument } = content;
  const amount = toAmount(content.payment_amount);
  if (!amount) throw malformed('"payment_amount" needs a non-negative integer "amount" and a three-letter "currency".');
  if (!isObject(payee) || typeof payee.id !== 'string') throw malformed('The mandate needs a "payee" with an "id".');
  if (!isObject(instrument) || !isText(instrument.id) || !isText(instrument.type)) {
    throw malformed('The mandate needs a "payment_instrument" with an "id" and a "type".');
  }
  const checkoutHash = { algorithm: hashAlgorithm, value: requiredText(content, 'transaction_id') };
  return { merchantId: payee.id, amount, checkoutHash };
}

function presentationBinding({ links, closed, proof }: Chain): Binding {
  const last = proof?.payload ?? closed.claims;
  const isChain = links.length > 1 || proof !== undefined;
  return {
    audiences: optionalAudiences(last) ?? (isChain ? [] : optionalAudiences(closed.content)),
    nonce: last.nonce,
    contextHash: firstClaim([closed.content, closed.claims, last], 'context_hash'),
  };
}

function firstClaim(sources: readonly JsonObject[], name: string): string | undefined {
  const values = sources.map((claims) => optionalText(claims, name)).filter(isText);
  if (values.some((value) => value !== values[0]))
    throw malformed(`The mandate has two different values of "${name}".`);
  return values[0];
}

/** A shop signs one checkout many times, so its id names the purchase where there is one. */
function purchaseOf({ checkout, checkoutHash }: Binding): string[] {
  if (!checkout) return ['transaction', checkoutHash?.value ?? ''];
  return checkout.id ? ['checkout', checkout.id] : ['signed', checkout.terms()];
}

function lifetimeOf({ links, open, closed, proof }: Chain, { checkout }: Binding): Lifetime {
  const signedAt = optionalTime(proof?.payload ?? closed.claims, 'iat') ?? optionalTime(closed.content, 'iat');
  if (signedAt === undefined) throw malformed('The mandate needs "iat", in its last JWT or in the closed mandate.');

  const dated = proof ? [proof.payload] : [];
  for (const { claims, content } of links) dated.push(claims, content);
  return {
    signedAt,
    notBefore: Math.max(...dated.map(notBefore)),
    expiresAt: Math.min(...dated.map(expiresAt), expiresAt(checkout?.claims ?? {})),
    oldestSignedAt: Math.min(...[...open, closed].map(signingTime)),
    signedByUser: open.length === 0,
    hasOwnExpiry: closed.content.exp !== undefined,
    presentableUntil: mayHaveHolder(closed, links) ? presentableUntil(closed) : undefined,
  };
}

/** A link that does not say when it was signed could have been signed at any time. */
function signingTime({ claims, content }: Link): number {
  return optionalTime(claims, 'iat') ?? optionalTime(content, 'iat') ?? Number.NEGATIVE_INFINITY;
}

/** A `cnf` that is withheld today could be disclosed tomorrow, with a fresh key-binding JWT. */
function mayHaveHolder(closed: Link, links: readonly Link[]): boolean {
  const takesProof = closed === links[0] || typeOf(closed.jws) === 'kb+sd-jwt+kb';
  return takesProof && (closed.content.cnf !== undefined || closed.incomplete.has(closed.content));
}
