/** The same for every store, since a name follows from its script. */
const names = new Map<string, string>();

/** Redis names a script by its SHA-1. */
async function learnName(script: string): Promise<void> {
  const digest = await crypto.subtle.digest('SHA-1', new TextEncoder().encode(script));
  names.set(script, [...new Uint8Array(digest)].map((byte) => byte.toString(16).padStart(2, '0')).join(''));
}

/** Runs a script by its name, and by its text where the server does not know it, as after a restart or failover. */
export async function evaluate(
  script: string,
  send: (command: 'eval' | 'evalsha', scriptOrName: string) => Promise<unknown>,
): Promise<unknown> {
  const name = names.get(script);
  if (name === undefined) return (await Promise.all([send('eval', script), learnName(script)]))[0];
  try {
    return await send('evalsha', name);
  } catch (error) {
    if (!/\bNOSCRIPT\b/.test((error as Error)?.message)) throw error;
    return send('eval', script);
  }
}
