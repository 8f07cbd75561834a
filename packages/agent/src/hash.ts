import { canonicalJson, digestSync } from '@ztrv/core/internal';

// Unlike core's, these do not wait. So a function can read all of its arguments before its caller can change one.

export const sha256 = (data: string | Uint8Array) => digestSync('sha-256', data);

export const hashJson = (value: unknown) => sha256(canonicalJson(value));

/** RFC 7638. */
export const thumbprintOf = ({ canonicalJwk }: { canonicalJwk: string }) => sha256(canonicalJwk);
