import type { Engine } from '@ztrv/core/internal';
import { messageOf } from '../output.js';
import { type Finding, fail, ok, warn } from './finding.js';

type Listed = readonly { kid: string | undefined; id?: string }[];

const ANY_KEY = { kid: undefined, alg: 'ES256', iss: undefined };

/** Asks each source for its keys, which fetches those that are at a URL. */
export function checkKeys({ keys, checkoutKeys, agentKeys, platforms, certificates }: Engine['settings']) {
  const sources = { 'issuer keys': keys, 'checkout keys': checkoutKeys, 'agent keys': agentKeys };
  return Promise.all([
    ...Object.entries(sources).flatMap(([check, each]) => each.map((source) => judge(check, () => source(ANY_KEY)))),
    ...platforms.listed.map((platform) => judge(`keys of ${platform.profile}`, () => platform.keys(ANY_KEY))),
    ...(certificates ? [{ check: 'trusted roots', ...ok('They can be read.') }] : []),
  ]);
}

async function judge(check: string, list: () => Listed | PromiseLike<Listed>): Promise<Finding> {
  try {
    const names = (await list()).map(({ kid, id }) => kid ?? id ?? 'one without a kid');
    if (names.length === 0) return { check, ...warn('None is listed. Only a resolver can still find one by its kid.') };
    return { check, ...ok(`${names.length} usable: ${names.join(', ')}.`) };
  } catch (error) {
    return { check, ...fail(messageOf(error)) };
  }
}
