import { checkoutMandate, generateKey } from '@ztrv/agent';

export default {
  async fetch(request) {
    const { checkoutJwt } = await request.json();
    return Response.json({ content: checkoutMandate(checkoutJwt), key: (await generateKey()).publicKey });
  },
};
