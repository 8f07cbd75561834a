import { randomUUID } from 'node:crypto';
import { createRequire } from 'node:module';
import serverlessExpress from '@codegenie/serverless-express';
import { http } from '@google-cloud/functions-framework';
import { getTestServer } from '@google-cloud/functions-framework/testing';
import { jest } from '@jest/globals';
import { handle } from 'hono4/aws-lambda';
import serverlessHttp from 'serverless-http';
import { FRAMEWORKS, targetOf } from '../adapters/frameworks.js';
import { invoking } from './api-gateway.js';

// Each host's own package, around the applications of the behaviour suite.

// serverless-http calls Fastify's `inject`, which requires an ES module. Jest can only import one, so it is handed over.
const resolveFrom = (file, name) => createRequire(file).resolve(name);
const cookiePath = ['fastify', 'light-my-request', 'cookie'].reduce(resolveFrom, import.meta.url);
const cookie = await import(cookiePath);
jest.doMock(cookiePath, () => cookie);

function onServerlessHttp(app) {
  const lambda = serverlessHttp(app.fastify ?? app);
  return invoking(async (event, context) => {
    await app.ready?.();
    return lambda(event, context);
  });
}

/** The Functions Framework has parsed `application/json`, and left the bytes of a type that it does not know. */
function bodyLeftOn({ body, headers }) {
  return Buffer.isBuffer(body) && headers['content-type'].endsWith('+json') ? JSON.parse(body) : body;
}

function onFunctionsFramework(app, { family, listenerOf }) {
  if (family === 'fastify') {
    app.fastify.removeAllContentTypeParsers();
    app.fastify.addContentTypeParser('*', async (request) => bodyLeftOn(request.raw));
  }
  const name = `shop-${randomUUID()}`;
  http(name, listenerOf(app));
  const [listener] = getTestServer(name).listeners('request');
  // Or it prints each body that it turns down.
  return listener.set('env', 'test');
}

export const HOSTS = {
  'serverless-http': {
    frameworks: ['Express 4', 'Express 5', 'Fastify 5', 'Koa 3'],
    listenerOf: onServerlessHttp,
    resolvesDotsFor: 'fastify',
  },
  '@codegenie/serverless-express': {
    frameworks: ['Express 4', 'Express 5', 'Fastify 5', 'Koa 3'],
    listenerOf: (app) => invoking(serverlessExpress({ app: app.listener ?? app })),
  },
  'hono/aws-lambda': { frameworks: ['Hono 4'], listenerOf: (app) => invoking(handle(app)) },
  '@google-cloud/functions-framework': {
    frameworks: ['Express 5', 'Fastify 5', 'Koa 3', 'Hono 5'],
    listenerOf: onFunctionsFramework,
    parsesFirst: true,
    parsers: {
      express: () => (request, _response, next) => {
        request.body = bodyLeftOn(request);
        next();
      },
      koa: () => (ctx, next) => {
        ctx.request.body = bodyLeftOn(ctx.req);
        return next();
      },
    },
  },
};

/** A framework on a host, as a target of the behaviour suite. */
export function hosted(frameworkName, hostName) {
  const { name, start: _, ...parts } = FRAMEWORKS.find(({ name }) => name === frameworkName);
  const { listenerOf, parsers, parsesFirst, resolvesDotsFor } = HOSTS[hostName];
  return targetOf(`${name} on ${hostName}`, {
    ...parts,
    host: { readsFirst: true, parsesFirst, resolvesDots: resolvesDotsFor === parts.family },
    parser: parsers?.[parts.family] ?? parts.parser,
    listenerOf: (app) => listenerOf(app, parts),
  });
}
