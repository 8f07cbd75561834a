import { type Answer, headerIn } from '../model/answer.js';
import { decodeContent, isIdentity } from './codings.js';
import type { HttpCall } from './http-call.js';
import { withTrueIntegrity } from './integrity.js';

/** A stored answer was small as it was sent, and need not be when it is decompressed. */
const MAX_DECODED_BYTES = 32 * 1024 * 1024;

/** Fits a stored answer to the retry that asks for it. */
export async function replayOf(stored: Answer, { transport, json }: HttpCall, acceptEncoding = ''): Promise<Answer> {
  const coding = headerIn(stored.headers, 'content-encoding');
  const plain = isIdentity(coding) ? stored : await decoded(stored, coding);
  const fitted = transport.replay?.(plain, json) ?? plain;
  const isAsStored = fitted === stored || (fitted === plain && accepts(acceptEncoding, coding));
  return withTrueIntegrity(isAsStored ? stored : fitted, !isAsStored);
}

async function decoded(answer: Answer, coding: string | undefined): Promise<Answer> {
  const body = await decodeContent(answer.body, coding, MAX_DECODED_BYTES).catch(() => undefined);
  return body ? { ...answer, headers: answer.headers.filter(([name]) => name !== 'content-encoding'), body } : answer;
}

function accepts(acceptEncoding: string, coding = ''): boolean {
  const offers = acceptEncoding.toLowerCase().replaceAll(' ', '').split(',');
  return offers.some((offer) => offer.split(';')[0] === coding.trim().toLowerCase() && !/;q=0(\.0*)?$/.test(offer));
}
