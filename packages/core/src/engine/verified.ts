import type { Claim, ClaimedOpenMandate } from '../ledger/claim.js';
import { referenceTo } from '../ledger/revocation.js';
import type { VerifiedContext } from '../model/context.js';
import type { Remaining, Verified, VerifiedLink, VerifiedSigner } from '../model/decision.js';
import type { Mandate, MandateKind } from '../model/mandate.js';
import { isText, type JsonObject } from '../support/values.js';

type ByKind<Value> = { [Kind in MandateKind]?: Value };

/** The facts that `policy` and the handler are told. */
export function verifiedFacts(
  mandates: readonly Mandate[],
  context: VerifiedContext,
  claim: Claim,
  remaining: Remaining | undefined,
): Verified {
  const claims: ByKind<JsonObject> = {};
  const signers: ByKind<VerifiedSigner> = {};
  const chains: ByKind<VerifiedLink[]> = {};
  for (const mandate of mandates) {
    claims[mandate.kind] = mandate.claims;
    signers[mandate.kind] = signerOf(mandate);
    chains[mandate.kind] = chainOf(mandate, claim);
  }

  const { kind, boundTo, holder, senderKey } = mandates[0] as Mandate;
  const holderKey = holder ?? senderKey;
  // The claims are those of `kind`: its format has checked them.
  return {
    kind,
    mandate: claims[kind],
    mandates: claims,
    checkout: boundTo.checkout?.claims,
    context,
    agentAuthenticated: context.agentAuthenticated === true,
    signer: signers[kind],
    signers,
    holder: holderKey && { thumbprint: holderKey.id, kid: holderKey.kid },
    chain: chains[kind],
    chains,
    remaining,
  } as Verified;
}

function signerOf({ issuer: { id, kid, certificates }, links: [root] }: Mandate): VerifiedSigner {
  const issuer = root?.claims.iss ?? root?.content.iss;
  return { thumbprint: id, kid, issuer: isText(issuer) ? issuer : undefined, certificates: certificates?.slice() };
}

function chainOf({ links }: Mandate, claim: Claim): VerifiedLink[] {
  return links.map(({ claims, content, open }) => {
    // A link that brought a `reference` of its own could have another's mandate revoked.
    if (claims === content && !open && !('reference' in content)) return content;
    const { delegate_payload: _, reference: __, ...link } = { ...claims, ...content };
    if (!open) return link;
    const { key } = claim.openMandates.find(({ mandate }) => mandate === open) as ClaimedOpenMandate;
    return { ...link, reference: referenceTo(key, claim.facts.namespace) };
  });
}
