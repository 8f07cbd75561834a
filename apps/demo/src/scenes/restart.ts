import { authorize, send } from '../client.js';
import { ESPRESSO } from './one-call.js';
import type { Scene } from './scene.js';

export const restart: Scene = {
  title: 'A replay after a restart',
  orders: 1,
  async play(stage, narrator) {
    const { express, koa, hono } = stage;
    const headers = await authorize(stage, ESPRESSO);
    narrator.expect('The agent pays', await send(koa, ESPRESSO, { headers }), 'accepted');

    narrator.note('All three merchants are killed with SIGKILL, and started again.');
    await Promise.all([express, koa, hono].map((merchant) => merchant.kill()));
    await Promise.all([express, koa, hono].map((merchant) => merchant.startAgain()));
    narrator.expect('The same mandate, after the restart', await send(koa, ESPRESSO, { headers }), 'mandate_replayed');
  },
};
