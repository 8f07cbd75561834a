import { ztrv } from '@ztrv/koa';
import Koa from 'koa';

const app = new Koa();
app.use(ztrv());
app.use((ctx) => {
  ctx.body = { paid: ctx.state.ztrv.id };
});
const server = app.listen(0, '127.0.0.1', () => console.log(`port ${server.address().port}`));
