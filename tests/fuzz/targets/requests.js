// An HTTP request: its path, overridden method, content type, coding and form. The target adds a mandate that fits it.
import { gzipSync } from 'node:zlib';
import { canonical, hash } from '../../support/signing/jws.js';
import { ztrvMandate } from '../../support/signing/mandates.js';
import { guarded, requestIn } from '../request.js';

const JSON_BODY = '{"amount":1.50,"payment":{"instruments":[{"credential":{"token":"t"}}]}}';
const [anyBody, thatBody] = [{}, { body_hash: hash(canonical(JSON.parse(JSON_BODY))) }].map((claims) =>
  ztrvMandate(claims),
);

export const seeds = () => [
  `POST /v1/./checkout-sessions;v=1/c%201/%63omplete.json?a=1\ncontent-type: application/json; charset="utf-8"\nidempotency-key: "k"\n\n${JSON_BODY}`,
  `PUT /pay\nbound: yes\ncontent-type: application/ld+json\ncontent-encoding: gzip\ncontent-length: 80\n\n${JSON_BODY}`,
  'POST /pay\ncontent-type: application/x-www-form-urlencoded\nidempotency-key: k\n\na=1&a=2&b=x+y',
  'GET /pay?_method[]=POST\nx-http-method-override: GET, PUT\n\n',
  'GET /pay\ncontent-type: application/json; charset=iso-8859-1\n\n{"_method":["GET"]}',
  'GET /pay\ncontent-type: multipart/form-data; boundary=b\n\n--b\r\nContent-Disposition: form-data; name="_method"\r\n\r\nPOST\r\n--b--',
];

export function prepare(bytes) {
  const request = requestIn(bytes);
  request.headers.set('ztrv-mandate', request.headers.has('bound') ? thatBody : anyBody);
  if (request.header('content-encoding') === 'gzip') request.body = gzipSync(request.body);
  return request;
}

export const parse = (request) => guarded(request);
