// Base64, digests and signatures would hide nearly all of a token's parser from a fuzzer, which could never change a
// claim and keep the signature. So it changes a script, and the token is made from that. Each line is `name verb text`:
//
//   1 encode {"alg":"ES256","kid":"user"}
//   2 encode ["salt","amount",100]
//   3 encode {"_sd":["<#2>"]}
//   4 user <1>.<3>
//   5 text <4>~<2>~
//
// `<2>` stands for the result of line 2, and `<#2>` for its digest. The verb `encode` gives base64url, and the name of
// a key adds that key's signature. The last line's result is the script's.
import { sign } from 'node:crypto';
import { hash } from '../support/signing/jws.js';
import { agent, shop, stranger, user } from '../support/signing/mandates.js';

const KEYS = new Map([user, agent, shop, stranger].map((key) => [key.kid, key]));
/** Keys are made afresh by each process, so a script names their parts, and can be run again by another. */
const KEY_PARTS = [...KEYS].flatMap(([kid, { jwk }]) => ['x', 'y'].map((part) => [`${kid}_${part}`, jwk[part]]));
const LONGEST_RESULT = 1024 * 1024;
const TOKEN = /eyJ[\w-]+\.[\w-]+\.[\w-]+(?:~[\w.~-]*)?/g;
const DIGESTS = { '#': 'sha-256', '##': 'sha-384', '###': 'sha-512' };

// Most lines are as they were in the last script, and signing is slow.
const signatures = new Map();
function signed(text, { kid, privateKey }) {
  const name = kid + hash(text);
  if (signatures.size > 10_000) signatures.clear();
  if (!signatures.has(name)) {
    const signature = sign('sha256', Buffer.from(text), { key: privateKey, dsaEncoding: 'ieee-p1363' });
    signatures.set(name, signature.toString('base64url'));
  }
  return `${text}.${signatures.get(name)}`;
}

export function runScript(bytes) {
  const results = new Map(KEY_PARTS);
  let result = '';
  let room = 8 * LONGEST_RESULT;
  const fill = (whole, marks, name) => {
    const value = results.get(name) ?? whole;
    room -= value.length;
    return room < 0 ? '' : marks ? hash(value, DIGESTS[marks]) : value;
  };
  for (const [, name, verb, rest] of bytes.toString('latin1').matchAll(/^(\w+) (\w+) (.*)$/gm)) {
    result = rest.replace(/<(#{0,3})(\w+)>/g, fill).slice(0, LONGEST_RESULT);
    if (verb === 'encode') result = Buffer.from(result, 'latin1').toString('base64url');
    if (KEYS.has(verb)) result = signed(result, KEYS.get(verb));
    results.set(name, result);
  }
  return Buffer.from(result, 'latin1').toString();
}

/** The script that makes this text again, with each token in it taken apart. */
export function scriptOf(whole) {
  const lines = [];
  const references = new Map(KEY_PARTS.map(([name, value]) => [value, `<${name}>`]));
  const decode = (segment) => Buffer.from(segment, 'base64url').toString();

  function add(result, verb, text) {
    const name = lines.push(`${lines.length + 1} ${verb} ${text}`);
    for (const [marks, algorithm] of Object.entries(DIGESTS))
      references.set(hash(result, algorithm), `<${marks}${name}>`);
    return `<${name}>`;
  }
  const named = new Map();
  const once = (write) => (text) => named.get(text) ?? named.set(text, write(text)).get(text);

  const opened = (text) => text.replace(TOKEN, chain).replace(/[\w-]{43,}/g, (word) => references.get(word) ?? word);
  const segment = once((text) => add(text, 'encode', opened(decode(text))));
  const jws = once((text) => {
    const [header, payload] = text.split('.');
    return add(text, JSON.parse(decode(header)).kid, `${segment(header)}.${segment(payload)}`);
  });
  const link = once((text) => {
    const [jwt, ...disclosures] = text.slice(0, -1).split('~');
    const shown = disclosures.map(segment);
    return add(text, 'text', [jws(jwt), ...shown, ''].join('~'));
  });
  function chain(text) {
    const end = text.lastIndexOf('~');
    const links = end < 0 ? [] : text.slice(0, end).split('~~');
    const proof = text.slice(end + 1);
    return links.map((each) => link(`${each}~`)).join('~') + (proof && jws(proof));
  }

  add(whole, 'text', opened(whole));
  return lines.join('\n');
}
