import { expect, test } from '@jest/globals';
import { authorizeCheckout } from '@ztrv/core';
import { runExample } from './examples.js';
import { agent, checkoutOf, mandatedRequest, ORDER, signedBy, stranger, user } from './parties.js';
import { loseAnswer, openShop } from './shop.js';

const headers = Object.fromEntries((await signedBy(agent, await mandatedRequest())).headers);
const mandate = headers['ztrv-mandate'];
const secrets = [...mandate.split('.'), headers.signature.split(':')[1]];
const secretsIn = (text) => secrets.filter((secret) => text.includes(secret.slice(0, 20)));

test('the recipe for pino logs everything but mandates', async () => {
  const printed = await runExample('observability.md', 'Keeping mandates out of logs', {
    given: { headers, mandate },
    after: `logger.child({ mandate }).info({ headers, err: new Error('bad\\n' + mandate) }, 'got %s', mandate);`,
  });
  expect(secretsIn(printed)).toEqual([]);
  expect(JSON.parse(printed)).toMatchObject({
    msg: 'got [redacted]',
    headers: { 'ztrv-task-id': 'task-1' },
    err: { message: 'bad\n[redacted]' },
  });
});

test('the recipe for OpenTelemetry exports everything but mandates', async () => {
  const printed = await runExample('observability.md', 'OpenTelemetry', {
    given: { headers, mandate },
    before: `import { InMemorySpanExporter } from '@opentelemetry/sdk-trace-base';
      const exporter = new InMemorySpanExporter();`,
    after: `const span = provider.getTracer('shop').startSpan('POST /pay?m=' + mandate);
      for (const [name, value] of Object.entries(headers)) span.setAttribute('http.request.header.' + name, [value]);
      span.addLink({ context: span.spanContext(), attributes: { mandate } });
      span.recordException(new Error(mandate));
      span.setStatus({ code: 2, message: mandate }).end();
      await provider.forceFlush();
      const [{ name, attributes, events, links, status }] = exporter.getFinishedSpans();
      console.log(JSON.stringify({ name, attributes, events, links, status }));`,
  });
  expect(secretsIn(printed)).toEqual([]);
  expect(JSON.parse(printed)).toMatchObject({
    name: 'POST /pay?m=[redacted]',
    attributes: { 'http.request.header.ztrv-task-id': ['task-1'] },
    events: [{ name: 'exception', attributes: { 'exception.message': '[redacted]' } }],
    links: [{ context: { traceId: expect.stringMatching(/^[\da-f]{32}$/) } }],
  });
});

test('the example of paying pays once, although its answer is lost', async () => {
  const shop = await openShop({ faults: [loseAnswer] });
  expect(await runExample('agents.md', 'Paying', { given: { url: shop.url, userKey: user.privateKey } })).toContain(
    'tea',
  );
  expect(shop.orders).toEqual([{ sku: ORDER.sku }]);
});

test('the example of AP2 pays as the last holder', async () => {
  const checkout = await authorizeCheckout(checkoutOf('chk_1'), stranger.privateKey);
  const shop = await openShop({ agentAuth: 'holder', checkoutKeys: stranger.publicKey, context: () => ({ checkout }) });
  const given = { url: shop.url, userKey: user.privateKey, agent, checkout };
  expect(await runExample('agents.md', 'AP2 mandates', { given, after: 'console.log(payment.outcome);' })).toBe(
    'paid\n',
  );
});

test('a merchant tests a route in five lines', async () => {
  const before = `import express from 'express';
    import { ztrv } from '@ztrv/express';
    const createApp = (options) => express().post('/pay', ztrv(options), (req, res) => {
      console.log(req.body.sku);
      res.end();
    });`;
  expect(await runExample('agents.md', 'Testing a route', { before })).toBe('tea\n');
});
