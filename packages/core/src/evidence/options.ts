import type { Options } from '../config/options.js';
import { badOption, readSettings, type Settings } from '../config/settings.js';
import { isAddress, keySource } from '../keys/key-source.js';
import type { KeySource, Keys } from '../model/keys.js';
import { isObject } from '../support/values.js';

/** The verifier's options that bear on evidence. Each could let a bundle pass, so none is taken from one. */
export const EVIDENCE_OPTIONS = [
  'keys',
  'trustedRoots',
  'checkoutKeys',
  'algorithms',
  'window',
  'userWindow',
  'clockTolerance',
  'constraints',
  'allowDecoys',
  'limits',
] as const;

/** Whom the reader of evidence trusts. All but `receiptKeys` mean what they do to a verifier, and no key is a URL. */
export interface EvidenceOptions extends Pick<Options, (typeof EVIDENCE_OPTIONS)[number]> {
  /** The public keys of whoever signs receipts. */
  receiptKeys?: Keys;
}

export type Trust = Settings & { receiptKeys: readonly KeySource[] };

export function readTrust(options: EvidenceOptions): Trust {
  if (!isObject(options)) throw new Error('ztrv: verifyEvidence() needs options: an object with the keys to trust.');
  for (const [name, value] of Object.entries(options)) {
    if (![...EVIDENCE_OPTIONS, 'receiptKeys'].includes(name))
      throw badOption(name, 'verifyEvidence() has no such option');
    if (/keys|roots/i.test(name) && [value].flat().some(isAddress)) {
      throw badOption(name, 'evidence is verified offline, so it cannot be a URL. Give what the URL held at the time');
    }
  }
  const { receiptKeys, ...shared }: EvidenceOptions = options;
  if ((shared.keys ?? shared.trustedRoots ?? undefined) === undefined) {
    throw badOption('keys', 'it is required, or "trustedRoots". Give the public keys of the issuers of mandates');
  }
  // A bundle names its own merchant, and variables must not widen what the caller trusts.
  const settings = readSettings({ ...shared, merchantId: 'unused', threadPool: false }, {});
  try {
    return { ...settings, receiptKeys: receiptKeys === undefined ? [] : [keySource(receiptKeys, Date.now)] };
  } catch (error) {
    throw badOption('receiptKeys', (error as Error).message);
  }
}
