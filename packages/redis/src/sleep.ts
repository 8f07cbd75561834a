/** A wait that is already over ends at once. Node warns of a timer that is set for a negative time. */
export const sleep = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, Math.max(ms, 0)));
