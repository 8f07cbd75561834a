import { type Environment, readVariable } from './environment.js';

/** The store that the environment names. No error may quote `url`, which can hold a password. */
export interface StoreUrl {
  kind: 'redis' | 'postgres' | 'sqlite';
  url: string;
  variable: 'ZTRV_STORE_URL' | 'ZTRV_REDIS_URL';
}

const KINDS: readonly [scheme: RegExp, kind: StoreUrl['kind']][] = [
  [/^rediss?:/i, 'redis'],
  [/^postgres(ql)?:/i, 'postgres'],
  [/^sqlite:/i, 'sqlite'],
];

/** `nameOf` gives a variable's name in an error, for a caller that has read some of them from flags. */
export function readStoreUrl(
  environment: Environment,
  nameOf: (variable: StoreUrl['variable']) => string = String,
): StoreUrl | undefined {
  const url = readVariable(environment, 'ZTRV_STORE_URL');
  const redisUrl = readVariable(environment, 'ZTRV_REDIS_URL');
  if (redisUrl !== undefined) {
    if ((url ?? redisUrl) === redisUrl) return { kind: 'redis', url: redisUrl, variable: 'ZTRV_REDIS_URL' };
    // To prefer either could split a fleet between two stores, in each of which a mandate pays once.
    throw new Error(`${nameOf('ZTRV_STORE_URL')} and ${nameOf('ZTRV_REDIS_URL')} differ. Give only one of them.`);
  }
  if (url === undefined) return undefined;

  const [, kind] = KINDS.find(([scheme]) => scheme.test(url)) ?? [];
  if (kind) return { kind, url, variable: 'ZTRV_STORE_URL' };
  throw new Error(
    `${nameOf('ZTRV_STORE_URL')} must begin with postgres://, postgresql://, redis://, rediss:// or sqlite:, ` +
      'as sqlite:data/ztrv.db does.',
  );
}
