const cleanUps: (() => Promise<unknown>)[] = [];
let leaving: Promise<never> | undefined;

export function atExit(cleanUp: () => Promise<unknown>): void {
  cleanUps.push(cleanUp);
}

export const isLeaving = () => leaving !== undefined;

/** Stops what was started, last first. A second call changes nothing: npm passes Ctrl-C on, so it comes twice. */
export function leave(code: number): Promise<never> {
  leaving ??= cleanUp().then(() => process.exit(code));
  return leaving;
}

async function cleanUp(): Promise<void> {
  while (cleanUps.length > 0) await cleanUps.pop()?.().catch(console.error);
}
