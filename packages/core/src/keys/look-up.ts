import { Refused } from '../model/refusal.js';
import { type Awaitable, isPending, orElse } from '../support/awaitable.js';
import { withDeadline } from '../support/timers.js';
import { KEY_LOOKUP_MS } from './remote-keys.js';

/** Asks one of the application's options whom to trust. If it fails or is slow, the sender is told to try again. */
export function lookUp<Answer>(who: string, what: string, ask: () => Awaitable<Answer>): Awaitable<Answer> {
  const late = () => new Error(`${who} did not answer in time`);
  return orElse(
    () => {
      const answer = ask();
      return isPending(answer) ? withDeadline(KEY_LOOKUP_MS, Promise.resolve(answer), late) : answer;
    },
    (cause) => {
      throw new Refused('keys_unavailable', `${what} could not be looked up. Try again shortly.`, { cause });
    },
  );
}
