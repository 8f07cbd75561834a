import type { IncomingMessage } from 'node:http';
import { pathToFileURL } from 'node:url';
import type { Options } from '@ztrv/core';
import { createEngine, type Engine, isObject, readVariable } from '@ztrv/core/internal';
import { type RedisStoreOptions, redisStore } from '@ztrv/redis';
import { type Command, Option } from 'commander';
import { text } from './flags.js';
import { readBytes, readObject } from './input.js';

export type VerifierOptions = Options<IncomingMessage>;

export interface Configuration {
  options: VerifierOptions;
  /** The flags, as the variables that they stand for. */
  environment?: Record<string, string>;
  /** How the store reaches Redis, unless the config file made the store itself. */
  redis?: RedisStoreOptions | undefined;
}

/** Each flag is named after a variable, and core reads it as that variable. */
const SETTINGS: readonly [flag: string, option: keyof Options, description: string][] = [
  ['--merchant-id <id>', 'merchantId', 'who this is'],
  ['--jwks <keys>', 'keys', "the issuers' public keys: a file, JSON or an https URL"],
  ['--trusted-roots <pem>', 'trustedRoots', 'certificates that anchor x5c chains'],
  ['--checkout-jwks <keys>', 'checkoutKeys', "the merchant's keys, which signed its checkouts"],
  ['--trust-signed-checkout', 'trustSignedCheckout', 'the backend fulfils the signed checkout'],
  ['--mandates <kinds>', 'mandates', 'what is accepted (default: ztrv,checkout)'],
  ['--audience <list>', 'audience', "accepted aud values (default: the merchant's id)"],
  ['--redis-url <url>', 'store', 'where spent mandates are recorded'],
  ['--namespace <name>', 'namespace', '"once" holds per store and namespace'],
  ['--window <seconds>', 'window', 'how long a signature is fresh (default: 60)'],
  ['--max-window <seconds>', 'maxWindow', 'keep records as if the window were this long'],
  ['--clock-tolerance <seconds>', 'clockTolerance', 'either way (default: 5)'],
  ['--agent-auth <level>', 'agentAuth', 'optional, required or holder'],
  ['--agent-jwks <keys>', 'agentKeys', 'public keys that authenticate requests'],
  ['--platforms <urls>', 'platforms', 'UCP profiles whose keys authenticate requests'],
  ['--public-origin <url>', 'publicOrigin', 'the origin that agents address'],
  ['--transport <name>', 'transport', 'rest, mcp or a2a'],
  ['--thread-pool <true|false>', 'threadPool', 'check signatures on threads under load (default: true)'],
];

const nameOf = (flag: string) => flag.split(' ')[0] as string;
const variableOf = (flag: string) => `ZTRV${nameOf(flag).slice(1).replaceAll('-', '_').toUpperCase()}`;

/** Adds `--config`, and a flag for each of the library's variables, or for those of `only`. */
export function addSettings(command: Command, only?: readonly (keyof Options)[]): Command {
  const add = (option: Option) =>
    command.addOption(
      (option.required ? option.argParser(text) : option).helpGroup(
        'Settings (also from the environment: --redis-url is ZTRV_REDIS_URL):',
      ),
    );
  add(new Option('--config <file>', "a module, or JSON, with any of the library's options"));
  for (const [flag, option, description] of SETTINGS) {
    if (only?.includes(option) ?? true) add(new Option(flag, description));
  }
  return command;
}

/** A flag comes before the config file, and that before the environment. */
export async function readConfiguration(flags: { config?: string }): Promise<Configuration> {
  const { redis: fileRedis, ...options } = flags.config ? await readConfigFile(flags.config) : {};
  if (fileRedis && options.store) throw new Error('--config: give "redis" or "store", and not both.');

  const environment: Record<string, string> = {};
  for (const [flag, option] of SETTINGS) {
    const value = (flags as Record<string, unknown>)[new Option(flag).attributeName()];
    if (value === undefined) continue;
    environment[variableOf(flag)] = String(value);
    delete options[option];
  }

  const at = (url: string | undefined) => (url === undefined ? undefined : { url });
  const redis = options.store
    ? undefined
    : (at(readVariable(environment, 'ZTRV_REDIS_URL')) ?? fileRedis ?? at(readVariable(process.env, 'ZTRV_REDIS_URL')));
  if (redis) options.store = redisStore(redis);
  return { options, environment, redis };
}

async function readConfigFile(path: string): Promise<VerifierOptions & { redis?: RedisStoreOptions }> {
  if (/\.json$/i.test(path)) return readObject(path, '--config');
  await readBytes(path, '--config');
  let exported: unknown;
  try {
    exported = await (await import(pathToFileURL(path).href)).default;
  } catch (cause) {
    throw new Error(`--config: ${path} cannot be loaded, as a module or as a .json file.`, { cause });
  }
  if (!isObject(exported)) throw new Error(`--config: ${path} must have an object of options as its default export.`);
  return exported;
}

export function openEngine({ options, environment }: Configuration, overrides: VerifierOptions = {}): Engine {
  try {
    return createEngine({ ...options, ...overrides }, { environment });
  } catch (error) {
    // Core names the option and its variable, and knows of no flags.
    const { message } = error as Error;
    const [flag] = SETTINGS.find(([each]) => message.includes(`(${variableOf(each)})`)) ?? [];
    throw flag
      ? new Error(message.replace(`(${variableOf(flag)})`, `(${nameOf(flag)} or ${variableOf(flag)})`))
      : error;
  }
}

/** For a command that decides on no request: the application's hooks do not hear of it. */
export const AS_OPERATOR: VerifierOptions = { dangerouslyReportOnly: false, onDecision: undefined, onError() {} };
