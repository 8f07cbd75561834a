export interface Address {
  url: URL;
  host: string;
  port: number;
  isTls: boolean;
  username: string | undefined;
  password: string | undefined;
}

/** Where the store opens its own connections to. */
export type Topology = { redisOptions: object | undefined } & (
  | { kind: 'server'; nodes: [Address] }
  | { kind: 'cluster'; nodes: [Address, ...Address[]] }
  | { kind: 'sentinel'; nodes: [Address, ...Address[]]; name: string }
);

/** No error quotes the URL, which may hold a password. */
export function readAddress(given: unknown, defaultPort = 6379): Address {
  const text = typeof given === 'string' || given instanceof URL ? String(given).trim() : '';
  const full = /^[\w.-]+:\d+$/.test(text) ? `redis://${text}` : text;
  const url = URL.canParse(full) ? new URL(full) : undefined;
  if (url?.protocol === 'https:') throw new Error("an https URL is Upstash's REST API. Give its client as { client }");
  try {
    if (!url?.hostname || !/^rediss?:$/.test(url.protocol) || !/^\/?\d*$/.test(url.pathname) || url.hash)
      throw new RangeError();
    return {
      url,
      host: url.hostname.replace(/^\[|\]$/g, ''),
      port: Number(url.port || defaultPort),
      isTls: url.protocol === 'rediss:',
      username: decodeURIComponent(url.username) || undefined,
      password: decodeURIComponent(url.password) || undefined,
    };
  } catch {
    throw new Error(
      'it must be redis://[user:password@]host[:port][/db], or rediss:// for TLS, with the password percent-encoded',
    );
  }
}
