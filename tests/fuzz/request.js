import { memoryStore } from '@ztrv/core';
import { createGuard } from '@ztrv/core/adapter';
import { NOW, TASK, user } from '../support/signing/mandates.js';
import { outcomeOfDecision } from './outcome.js';

/** Reads `METHOD target`, lines of `name: value`, a blank line and a body, as leniently as any server would. */
export function requestIn(bytes) {
  const end = bytes.includes('\n\n') ? bytes.indexOf('\n\n') : bytes.length;
  const [first, ...lines] = bytes.toString('latin1', 0, end).split('\n');
  const [method, target = '/'] = first.split(' ');
  const headers = new Map(lines.map((line) => [line.split(':', 1)[0], line.slice(line.indexOf(':') + 1).trim()]));
  const body = bytes.subarray(end + 2);
  return { method, target, headers, header: (name) => headers.get(name), body, length: bytes.length };
}

export async function guarded({ method, target, header, body }, options) {
  const errors = [];
  const guard = createGuard({
    merchantId: 'shop',
    keys: user.jwk,
    store: memoryStore(),
    now: () => NOW * 1000,
    threadPool: false,
    context: () => TASK,
    onError: (error) => errors.push(error),
    ...options,
  });
  const origin = () => ({ scheme: 'https', authority: header('host') ?? 'shop.example' });
  const readBody = async () => ({ sent: body });
  const { action, answer } = await guard.check({ identity: {}, method, target, header, origin, readBody });
  const code = answer?.status === 500 ? 'verifier_error' : undefined;
  return outcomeOfDecision({ ok: action === 'run', code }, errors);
}
