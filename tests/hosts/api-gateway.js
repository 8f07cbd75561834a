import { buffer } from 'node:stream/consumers';

/** A request as Amazon's HTTP APIs and function URLs give it to a function: payload format 2.0. */
function eventOf({ method, url, headers }, body) {
  const [, rawPath, rawQueryString] = /^([^?]*)\??(.*)$/.exec(url);
  const { 'transfer-encoding': _, connection: __, ...passedOn } = headers;
  return {
    version: '2.0',
    routeKey: '$default',
    rawPath,
    rawQueryString,
    headers: passedOn,
    requestContext: { domainName: 'shop.example', http: { method, path: rawPath, sourceIp: '127.0.0.1' } },
    ...(body.length > 0 && { body: body.toString('base64') }),
    isBase64Encoded: body.length > 0,
  };
}

/** A request listener that stands where the gateway does: it reads a whole request, and invokes the function with it. */
export const invoking = (lambda) => async (request, response) => {
  const sent = await buffer(request).catch(() => undefined);
  if (!sent) return;
  const { statusCode, headers, cookies = [], body, isBase64Encoded } = await lambda(eventOf(request, sent), {});
  response.writeHead(statusCode, { ...headers, ...(cookies.length > 0 && { 'set-cookie': cookies }) });
  response.end(Buffer.from(body, isBase64Encoded ? 'base64' : 'utf8'));
};
