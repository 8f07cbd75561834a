import dns from 'node:dns';
import { EventEmitter } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { afterEach, beforeEach, describe, expect, jest, test } from '@jest/globals';
import * as nodeBuild from '@ztrv/core';
import * as webBuild from '../../packages/core/dist/web/index.js';
import { codeOf, mandatedRequest, optionsWith, stranger } from './parties.js';

// The resolver and every HTTP client are stubs, so nothing here opens a socket, even if the screening is broken.

let answers;
/** Where a connection would have gone. */
let dialled;

beforeEach(() => {
  [answers, dialled] = [[], []];
  jest.spyOn(dns, 'lookup').mockImplementation((host, _options, callback) => {
    const found = /^[\d.]+$|:/.test(host) ? [host] : answers.shift();
    if (!found) return callback(Object.assign(new Error('no such name'), { code: 'ENOTFOUND' }));
    const addresses = found.map((address) => ({ address, family: address.includes(':') ? 6 : 4 }));
    return callback(null, addresses);
  });
  for (const client of [http, https]) jest.spyOn(client, 'request').mockImplementation(unconnectedRequest);
  jest.spyOn(globalThis, 'fetch').mockImplementation(async (url) => {
    dialled.push(url.hostname);
    throw new Error('not connected');
  });
});
afterEach(() => jest.restoreAllMocks());

function unconnectedRequest(url, { lookup = dns.lookup }) {
  const request = new EventEmitter();
  request.end = () =>
    lookup(url.hostname, { all: true }, (_, addresses = []) => {
      dialled.push(...addresses.map(({ address }) => address));
      request.emit('error', new Error('not connected'));
    });
  return request;
}

async function codeFor(profile, { build = nodeBuild, allowLoopback } = {}) {
  const platforms = () => ({ issuesMandates: true, allowLoopback });
  const verifier = build.createVerifier(optionsWith({ platforms, onError() {} }));
  const request = await mandatedRequest({ issuer: stranger, headers: { 'ucp-agent': `profile="${profile}"` } });
  return codeOf(await verifier.verify(request));
}

const PROFILE = 'https://platform.example/ucp';
const PUBLIC = ['1.2.3.4', '100.128.0.0', '172.15.255.255', '172.32.0.0', '198.20.0.0', '223.255.255.255', '2a00::1'];
const SPECIAL_USE = [
  ...['0.0.0.0', '10.255.255.255', '100.64.0.1', '127.0.0.1', '127.9.9.9', '169.254.0.1', '172.16.0.1', '172.31.0.1'],
  ...['192.0.0.8', '192.0.2.1', '192.88.99.1', '192.168.0.1', '198.19.0.1', '198.51.100.1', '203.0.113.1'],
  ...['224.0.0.1', '240.0.0.1', '255.255.255.255', '::', '::1', '::ffff:10.0.0.1', '::ffff:7f00:1', '::10.0.0.1'],
  ...['64:ff9b::a00:1', '100::1', '2001::1', '2001:db8::1', '2002:a00:1::', '3fff::1', 'fd00::1', 'fe80::1', 'ff02::1'],
];

describe('on Node, a profile that a function admitted', () => {
  test.each(SPECIAL_USE)('is not fetched from %s', async (address) => {
    answers = [[address], [PUBLIC[0], address]];
    const literal = `https://${address.includes(':') ? `[${address}]` : address}/ucp`;
    for (const profile of [PROFILE, PROFILE, literal]) expect(await codeFor(profile)).toBe('invalid_profile_url');
    expect(dialled).toEqual([]);
  });

  test.each(PUBLIC)('is fetched from %s, whatever the resolver would say next', async (address) => {
    answers = [[address], ['10.0.0.1']];
    expect(await codeFor(PROFILE)).toBe('profile_unreachable');
    expect(dialled).toEqual([address]);
  });

  test.each(['https://2130706433/', 'https://0x7f.1/', 'https://012.0.0.1/', 'https://unknown.example/'])(
    'is not fetched as %s',
    async (profile) => {
      expect([await codeFor(profile), dialled]).toEqual(['invalid_profile_url', []]);
    },
  );

  test('reaches loopback with "allowLoopback", and no other special address, nor a public one without TLS', async () => {
    answers = [['127.0.0.1', '::1'], ['10.0.0.1'], [PUBLIC[0]]];
    const code = (profile) => codeFor(profile, { allowLoopback: true });
    expect(await code(PROFILE)).toBe('profile_unreachable');
    expect(await code(PROFILE)).toBe('invalid_profile_url');
    expect(await code('http://localhost/ucp')).toBe('invalid_profile_url');
    expect(dialled).toEqual(['127.0.0.1', '::1']);
  });
});

describe('with Web APIs only, such a profile', () => {
  test.each(['10.0.0.1', '[fd00::1]', '2130706433', 'localhost', 'localhost.', 'a.localhost', 'db', 'db.internal.'])(
    'is not fetched from %s',
    async (host) => {
      expect([await codeFor(`https://${host}/ucp`, { build: webBuild }), dialled]).toEqual(['invalid_profile_url', []]);
    },
  );

  test('is fetched from a public name, and from loopback where that is allowed', async () => {
    await codeFor(PROFILE, { build: webBuild });
    await codeFor('http://localhost/ucp', { build: webBuild, allowLoopback: true });
    expect(dialled).toEqual(['platform.example', 'localhost']);
  });
});
