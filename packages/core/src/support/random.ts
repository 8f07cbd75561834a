/** Drawn many at a time, since the call costs far more than its bytes. */
const drawn = new Uint32Array(256);
let left = 0;

export function randomUint32(): number {
  if (left === 0) left = crypto.getRandomValues(drawn).length;
  return drawn[--left] as number;
}
