// An attempt's id is the key of its head and a generation, which each release raises. Records lapse, and a count that
// started again from nothing would bring a released id back. So the count starts higher in each era, and a purchase
// that has been released is remembered until its era is over. Within an era, a first attempt always has the same id.

const DAY_MS = 86_400_000;
const ERA_MS = 30 * DAY_MS;
const GENERATIONS_PER_ERA = 1e9;

const eraOf = (now: number) => Math.max(Math.floor(now / ERA_MS), 0);

export const firstGeneration = (now: number) => eraOf(now) * GENERATIONS_PER_ERA;

export const followsRelease = (generation: number) => generation % GENERATIONS_PER_ERA > 0;

/** How long a count must be kept: until no clock in the fleet can still be in its era, or in this one. */
export function countKeepMs(generation: number, now: number): number {
  const era = Math.max(eraOf(now), Math.floor(generation / GENERATIONS_PER_ERA));
  return Math.ceil((era + 1) * ERA_MS + DAY_MS - now);
}

export function attemptId(headKey: string, generation: number): string {
  return `${headKey}.${generation}`;
}

export function parseAttemptId(id: unknown): { headKey: string; generation: number } {
  const [, headKey, generation] = (typeof id === 'string' && /^([\w-]{20})\.(\d{1,15})$/.exec(id.trim())) || [];
  if (headKey === undefined) throw new TypeError('ztrv: that is not the "id" of an accepted request.');
  return { headKey, generation: Number(generation) };
}
