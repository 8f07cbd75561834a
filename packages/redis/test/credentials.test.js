import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { redisStore } from '@ztrv/redis';
import { freePort, startRedis } from 'harness';
import { endAfterEach } from '../../../tests/support/cleanup.js';
import { command, startCluster } from '../../../tests/support/cluster.js';
import { eventually } from '../../../tests/support/eventually.js';
import { describeWithRedis } from '../../../tests/support/redis.js';
import { startSentinel } from '../../../tests/support/sentinel.js';
import { PATIENT_MS } from '../../../tests/support/stores.js';
import { sign, tillOn } from '../../../tests/support/till.js';
import { unresolvedIds } from '../../../tests/support/unresolved.js';
import { payAll, paymentsOnBudget, TAKING_PAYMENTS } from './budget.js';

const PASSWORD = 'p@ss:w/rd#%é';
const OPERATIONS = readFileSync(new URL('../../../docs/guides/redis.md', import.meta.url), 'utf8');
const DOCUMENTED_RULES = /^ACL SETUSER ztrv on >\S+ (.+)$/m.exec(OPERATIONS)[1].split(' ');

const own = endAfterEach();
const open = (options) => tillOn(own(redisStore({ deadlineMs: PATIENT_MS, ...options })));
const signedIn = (url, password = PASSWORD) => url.replace('//', `//ztrv:${encodeURIComponent(password)}@`);

async function allowOnlyTheStore(server, rules = DOCUMENTED_RULES) {
  await command(server, 'acl', 'setuser', 'ztrv', 'on', `>${PASSWORD}`, ...rules);
  await command(server, 'acl', 'setuser', 'default', 'resetkeys');
}

async function expectOnce(till) {
  const mandate = await sign();
  expect([await till.decide(mandate), await till.decide(mandate)]).toEqual(['accept', 'mandate_replayed']);

  const id = await (await till.pay(await sign(), 'k', (result) => new Response(result.id, { status: 504 }))).text();
  expect(await unresolvedIds(till.verifier)).toEqual([id]);
  await till.verifier.release(id);
  expect([await unresolvedIds(till.verifier), till.errors]).toEqual([[], []]);
}

async function startWithTls() {
  let port;
  const server = await startRedis(async (_, directory) => {
    const [key, certificate] = ['key.pem', 'certificate.pem'].map((name) => join(directory, name));
    const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=redis -addext subjectAltName=IP:127.0.0.1';
    execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', certificate], { stdio: 'ignore' });
    port = await freePort();
    return ['--tls-port', `${port}`, '--tls-key-file', key, '--tls-cert-file', certificate, '--tls-auth-clients', 'no'];
  });
  own(server);
  return { server, url: `rediss://127.0.0.1:${port}`, ca: readFileSync(join(server.directory, 'certificate.pem')) };
}

const FIRST_RULES = '~ztrv:* +eval +evalsha +get +set +del +pttl +wait +info +select +cluster|slots +cluster|info';

describeWithRedis('an ACL that forbids sorted sets', () => {
  test.each([
    ['a server', async (args) => [own(await startRedis(args))], (url) => ({ url })],
    ['a Cluster', async (args) => own(await startCluster(args)).nodes, (url) => ({ cluster: [url] })],
  ])('lets a budget be paid and a rollback be noticed on %s', async (_, start, optionsOf) => {
    const servers = await start(['--user', 'ztrv', 'on', '>secret', ...FIRST_RULES.split(' ')]);
    const store = own(redisStore({ deadlineMs: PATIENT_MS, ...optionsOf(signedIn(servers[0].url, 'secret')) }));
    const { verifier } = tillOn(store, TAKING_PAYMENTS);
    await verifier.ready();
    for (const server of servers) await command(server, 'save');
    const payments = await paymentsOnBudget(8, 8);
    expect(await payAll(payments, [verifier], 4)).toEqual({ accept: 8 });

    await Promise.all(servers.map((server) => server.restart()));
    await eventually(() => verifier.ready(), 15_000);
    expect(await payAll(payments, [verifier], 4)).toEqual({ store_reset: 8 });
  });

  test('stops no payment, and is named once, and by unresolved()', async () => {
    const server = own(await startRedis());
    await allowOnlyTheStore(server, FIRST_RULES.split(' '));
    const { pay, verifier, errors } = open({ url: signedIn(server.url) });
    for (const key of ['k1', 'k2']) expect((await pay(await sign(), key, () => new Response())).status).toBe(200);
    expect(errors).toEqual([expect.stringContaining('+zadd')]);
    await expect(unresolvedIds(verifier)).rejects.toThrow('+zadd');
  });
});

describeWithRedis('the documented ACL is enough', () => {
  test('on a server, over TLS', async () => {
    const { server, url, ca } = await startWithTls();
    await allowOnlyTheStore(server);
    await expectOnce(open({ url: signedIn(url), redisOptions: { tls: { ca } } }));
  });

  test('on Sentinel, with replicas', async () => {
    const { servers, options } = own(await startSentinel());
    await Promise.all(servers.map((server) => allowOnlyTheStore(server)));
    await expectOnce(open({ ...options, replicas: 1, redisOptions: { username: 'ztrv', password: PASSWORD } }));
  });

  test('on a Cluster', async () => {
    const { nodes, urls } = own(await startCluster());
    await Promise.all(nodes.map((node) => allowOnlyTheStore(node)));
    await expectOnce(open({ cluster: [signedIn(urls[0])] }));
  });
});

describeWithRedis('the agent gets 503, and the operator the cause,', () => {
  test('for a certificate that is not trusted', async () => {
    const till = open({ url: (await startWithTls()).url });

    expect(await till.decide(sign())).toBe('store_unavailable');
    expect(till.errors).toEqual([expect.stringMatching(/self.signed certificate/)]);
  });

  test.each([
    ['a server', async () => [own(await startRedis())], (url) => ({ url })],
    ['a Cluster', async () => own(await startCluster()).nodes, (url) => ({ cluster: [url] })],
  ])('for a wrong password to %s', async (_, start, optionsOf) => {
    const [server] = await start();
    await allowOnlyTheStore(server);
    const till = open(optionsOf(signedIn(server.url, 'mistyped')));

    expect(await till.decide(sign())).toBe('store_unavailable');
    expect(till.errors).toEqual([expect.stringContaining('WRONGPASS')]);
    expect(till.errors[0]).not.toContain('mistyped');
  });
});
