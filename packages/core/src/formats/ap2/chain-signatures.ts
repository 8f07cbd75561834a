import { platform } from '#platform';
import type { Settings } from '../../config/settings.js';
import type { Jws } from '../../encoding/jws.js';
import type { KeySource } from '../../keys/key-source.js';
import { identify, type PublicKey } from '../../keys/public-key.js';
import { confirmationKey, findSigner, isSignedBy, untrusted } from '../../keys/signature.js';
import { malformed, Refused } from '../../refusal.js';
import type { Chain, Link } from './chain.js';

const invalid = (message: string) => new Refused('mandate_invalid_signature', message);

/** Checks every signature, from the root down, and returns their signers in that order. */
export async function verifyChain(
  { links, closed, proof }: Chain,
  issuers: readonly KeySource[],
  settings: Settings,
): Promise<PublicKey[]> {
  const signers: PublicKey[] = [];
  let previous: Link | undefined;
  for (const link of links) {
    const what = `Link ${signers.length + 1}`;
    signers.push(
      await (previous ? verifyHop(link.jws, previous, what, settings) : verifyRoot(link.jws, issuers, settings)),
    );
    previous = link;
  }

  if (proof) {
    signers.push(await verifyHop(proof, closed, 'The key-binding JWT', settings));
  } else if (closed.content.cnf !== undefined) {
    // Otherwise anyone who saw it could cut the proof off, and its audience and time with it.
    throw invalid('The closed mandate names a holder in "cnf". End it with a key-binding JWT by that key.');
  }
  return signers;
}

async function verifyRoot(
  jws: Jws,
  issuers: readonly KeySource[],
  { certificates, algorithms, now }: Settings,
): Promise<PublicKey> {
  if (!certificates || jws.header.x5c === undefined) {
    return (await findSigner(jws, issuers, algorithms)) ?? untrusted(jws, algorithms);
  }

  const certified = async () => {
    const key = await identify(certificates(jws.header.x5c, now()));
    if (await isSignedBy(jws, key, algorithms)) return key;
    throw invalid('The first link is not signed by the key of its certificate.');
  };
  // Either kind of trust is enough, so keys that cannot be fetched matter only if the certificates fail too.
  return findSigner(jws, issuers, algorithms).then(
    (configured) => configured ?? certified(),
    (outage) => certified().catch(() => Promise.reject(outage)),
  );
}

async function verifyHop(jws: Jws, previous: Link, what: string, { algorithms }: Settings): Promise<PublicKey> {
  const { sd_hash: presentationHash, issuer_jwt_hash: jwtHash } = jws.payload;
  if ((presentationHash === undefined) === (jwtHash === undefined)) {
    throw malformed(`${what} needs exactly one of "sd_hash" and "issuer_jwt_hash".`);
  }
  const bound = presentationHash === undefined ? previous.jwt : previous.presentation;
  if ((presentationHash ?? jwtHash) !== (await platform.digest(previous.hashAlgorithm, bound))) {
    throw invalid(`${what} is not bound to the link before it: the hash differs.`);
  }

  const holder = await confirmationKey(previous.content.cnf);
  if (await isSignedBy(jws, holder, algorithms)) return holder;
  throw invalid(`${what} is not signed, with an accepted algorithm, by the "cnf" key of the link before it.`);
}
