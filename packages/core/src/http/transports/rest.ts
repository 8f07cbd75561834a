import { listAt, refusalMembers, type Transport } from './transport.js';

const COMPLETE_PATH = /^[^?]*\/checkout-sessions\/([^/?]+)\/complete\/?(?:\?|$)/i;

const TITLES: Record<number, string> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  409: 'Conflict',
  413: 'Content Too Large',
  424: 'Failed Dependency',
  500: 'Internal Server Error',
  503: 'Service Unavailable',
};

export const rest: Transport = {
  mandatePlace: 'at ap2.checkout_mandate in a body whose Content-Type is application/json',

  read: (json, target) => ({
    checkouts: [json],
    instruments: () => listAt(json, 'payment', 'instruments'),
    checkoutId: checkoutIdIn(target),
  }),

  refuse(refusal) {
    const { status, message: detail } = refusal;
    const body = { type: 'about:blank', title: TITLES[status], status, detail, ...refusalMembers(refusal) };
    return { contentType: 'application/problem+json', body };
  },
};

function checkoutIdIn(target: string): string | undefined {
  const [, segment] = COMPLETE_PATH.exec(target) ?? [];
  try {
    return segment && decodeURIComponent(segment);
  } catch {
    return undefined;
  }
}
