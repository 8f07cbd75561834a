import { platform } from '#platform';
import type { Jws } from '../../encoding/jws.js';
import type { SignatureChecker } from '../../keys/signature-checker.js';
import type { KeySource, PublicKey } from '../../model/keys.js';
import { malformed, Refused } from '../../model/refusal.js';
import { type Awaitable, andThen, inOrder, orElse } from '../../support/awaitable.js';
import type { SignatureSettings } from '../token.js';
import type { Chain, Link } from './chain.js';

const invalid = (message: string) => new Refused('mandate_invalid_signature', message);

/** Checks every signature, from the root down, and returns their signers in that order. */
export function verifyChain(
  { links, closed, proof }: Chain,
  issuers: readonly KeySource[],
  settings: SignatureSettings,
): Awaitable<PublicKey[]> {
  const { signatures } = settings;
  const linkSigners = inOrder(links, ({ jws }, index) => {
    const previous = links[index - 1];
    return previous ? verifyHop(jws, previous, `Link ${index + 1}`, signatures) : verifyRoot(jws, issuers, settings);
  });

  return andThen(linkSigners, (signers) => {
    if (proof)
      return andThen(verifyHop(proof, closed, 'The key-binding JWT', signatures), (last) => [...signers, last]);
    if (closed.content.cnf === undefined) return signers;
    // Otherwise anyone who saw it could cut the proof off, and its audience and time with it.
    throw invalid('The closed mandate names a holder in "cnf". End it with a key-binding JWT by that key.');
  });
}

function verifyRoot(
  jws: Jws,
  issuers: readonly KeySource[],
  { signatures, certificates, now }: SignatureSettings,
): Awaitable<PublicKey> {
  if (!certificates || jws.header.x5c === undefined) return signatures.requireSigner(jws, issuers);

  const certified = () => {
    const key = certificates(jws.header.x5c, now());
    return andThen(signatures.isSignedBy(jws, key), (isSigner) => {
      if (isSigner) return key;
      throw invalid('The first link is not signed by the key of its certificate.');
    });
  };
  // Either kind of trust is enough, so keys that cannot be fetched matter only if the certificates fail too.
  const outages: unknown[] = [];
  const configured = orElse(
    () => signatures.findSigner(jws, issuers),
    (outage) => void outages.push(outage),
  );
  const refuse = (distrust: unknown) => {
    throw outages[0] ?? distrust;
  };
  return andThen(configured, (signer) => signer ?? orElse(certified, refuse));
}

function verifyHop(jws: Jws, previous: Link, what: string, signatures: SignatureChecker): Awaitable<PublicKey> {
  const { sd_hash: presentationHash, issuer_jwt_hash: jwtHash } = jws.payload;
  if ((presentationHash === undefined) === (jwtHash === undefined)) {
    throw malformed(`${what} needs exactly one of "sd_hash" and "issuer_jwt_hash".`);
  }
  const bound = presentationHash === undefined ? previous.jwt : previous.presentation;
  if ((presentationHash ?? jwtHash) !== platform.digest(previous.hashAlgorithm, bound)) {
    throw invalid(`${what} is not bound to the link before it: the hash differs.`);
  }

  const holder = signatures.confirmationKey(previous.content.cnf);
  return andThen(signatures.isSignedBy(jws, holder), (isSigner) => {
    if (isSigner) return holder;
    throw invalid(`${what} is not signed, with an accepted algorithm, by the "cnf" key of the link before it.`);
  });
}
