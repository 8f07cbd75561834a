// Passes each request to the Durable Object that its query names, so that tests on Node can drive real objects.
export { ZtrvRecords } from '@ztrv/cloudflare';

export default {
  async fetch(request, env) {
    const { binding, name, url } = Object.fromEntries(new URL(request.url).searchParams);
    return env[binding].getByName(name).fetch(url, { method: 'POST', body: await request.text() });
  },
};
