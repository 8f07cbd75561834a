import { ztrv } from '@ztrv/fastify';
import Fastify from 'fastify';

const app = Fastify();
app.register(ztrv());
app.post('/pay', async (request) => ({ paid: request.ztrv.id }));
await app.listen({ port: 0, host: '127.0.0.1' });
console.log(`port ${app.server.address().port}`);
