import { platform } from '#platform';
import type { Closing } from '../model/mandate.js';

/** What a receipt names its mandate by. */
export function receiptReference({ presentation, jwt, hashAlgorithm }: Closing, form: 'sd_hash' | 'jwt'): string {
  return platform.digest(hashAlgorithm, form === 'jwt' ? jwt : presentation);
}
