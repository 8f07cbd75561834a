// An agent without `purchases` forgets a finished purchase after an hour. A payment can be resumed later than that.
import { afterEach, beforeEach, describe, expect, jest, test } from '@jest/globals';
import { newBuyer } from '../../../tests/agents/shop.js';
import { away, DAY, MINUTE, named } from './saving.js';

const URL = 'https://shop.example/pay';
const answering = (outcome) => async () => Response.json({}, { headers: { 'ztrv-outcome': outcome } });
const sayingNoAfter = (ms) => () => new Promise((_, reject) => setTimeout(reject, ms, new Error('No.')));

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

function agentWithoutStore() {
  const [authorize, fetch] = [jest.fn(() => 'mandate'), jest.fn(answering('paid'))];
  const { pay } = newBuyer({ key: undefined, agentId: 'agent-1', retries: { attempts: 1 }, authorize, fetch });
  return { pay: () => pay(URL, named), authorize, fetch };
}

test.each([
  ['paid', 'paid'],
  ['released', 'refused'],
])(
  'a payment that is resumed the day after another call heard "%s" is %s, and sends nothing',
  async (said, outcome) => {
    const { pay, authorize, fetch } = agentWithoutStore();
    fetch.mockImplementationOnce(away).mockImplementationOnce(answering(said));
    const inDoubt = await pay();
    expect([inDoubt.outcome, (await pay()).outcome]).toEqual(['unknown', outcome]);

    await jest.advanceTimersByTimeAsync(DAY);
    expect((await inDoubt.resume()).outcome).toBe(outcome);
    expect([authorize.mock.calls.length, fetch.mock.calls.length]).toEqual([1, 2]);
  },
);

test('a call that waited in vain for a user who then said no is refused the day after, and sends nothing', async () => {
  const { pay, authorize, fetch } = agentWithoutStore();
  authorize.mockImplementationOnce(sayingNoAfter(2 * MINUTE));
  const [asking, waiting] = [pay().catch(({ message }) => message), pay()];
  await jest.advanceTimersByTimeAsync(DAY);
  expect([await asking, await waiting]).toMatchObject(['No.', { outcome: 'unknown', code: 'wait' }]);
  expect([(await (await waiting).resume()).outcome, fetch.mock.calls.length]).toEqual(['refused', 0]);
});

test('a payment is refused if its purchase was, and the user has said no to the next one that it waited for', async () => {
  const { pay, authorize, fetch } = agentWithoutStore();
  fetch.mockImplementationOnce(away).mockImplementationOnce(answering('released'));
  const inDoubt = await pay();
  await (await pay()).forget();
  authorize.mockImplementationOnce(sayingNoAfter(1000));
  const asking = pay().catch(({ message }) => message);
  await jest.advanceTimersByTimeAsync(100);
  const resumed = inDoubt.resume();
  await jest.advanceTimersByTimeAsync(MINUTE);
  expect([await asking, (await resumed).outcome, fetch.mock.calls.length]).toEqual(['No.', 'refused', 2]);
});

describe.each([
  ['was refused', ({ fetch }) => fetch.mockImplementationOnce(answering('released'))],
  ['its user said no to', ({ authorize }) => authorize.mockImplementationOnce(away)],
])('a paid purchase is not mistaken for a later one of its name that %s', (_, spoilNext) => {
  test.each([0, DAY])('%i ms before', async (ms) => {
    const agent = agentWithoutStore();
    agent.fetch.mockImplementationOnce(away);
    const inDoubt = await agent.pay();
    await agent.pay();
    await jest.advanceTimersByTimeAsync(DAY);
    spoilNext(agent);
    await agent.pay().catch(() => {});

    await jest.advanceTimersByTimeAsync(ms);
    agent.fetch.mockClear();
    expect([(await inDoubt.resume()).outcome, agent.fetch.mock.calls]).toEqual(['paid', []]);
  });
});

test('a new call knows nothing of the day before, even after an old payment has been resumed', async () => {
  const { pay, fetch } = agentWithoutStore();
  fetch.mockImplementationOnce(away).mockImplementationOnce(answering('released'));
  const inDoubt = await pay();
  await pay();
  await jest.advanceTimersByTimeAsync(DAY);
  expect([(await inDoubt.resume()).outcome, (await pay()).outcome]).toEqual(['refused', 'paid']);
});
