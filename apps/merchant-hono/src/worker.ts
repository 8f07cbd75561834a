import type { ExecutionContext } from 'hono';
import { openShop } from 'shop';
import { createApp } from './app.js';

let app: ReturnType<typeof createApp> | undefined;

export default {
  fetch(request: Request, bindings: Record<string, unknown>, context: ExecutionContext) {
    // Bindings arrive with the request. The app keeps no connection, so later requests can share it.
    app ??= createApp(openShop(bindings));
    return app.fetch(request, bindings, context);
  },
};
