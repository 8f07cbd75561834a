import { type Connection, withConnections } from './connection.js';

export interface Schedule {
  /** Requests a second. */
  rate: number;
  count: number;
  request(index: number): Buffer;
}

export interface Outcome {
  accepted: number;
  /** From the start to the last answer, and no less than the schedule. */
  seconds: number;
  /** Milliseconds from when each request was due until its answer. */
  latencies: Float64Array;
  /** The part of each latency that passed before the request was written. */
  delays: Float64Array;
}

const CONNECTIONS = 128;

/**
 * Sends on a fixed schedule, whatever the answers do. A request that finds no free connection waits, and its wait
 * counts: timing it from the write would hide exactly the moments at which the server is behind.
 */
export function openLoop(ports: readonly number[], { rate, count, request }: Schedule): Promise<Outcome> {
  return withConnections(ports, CONNECTIONS, (idle) => {
    const latencies = new Float64Array(count);
    const delays = new Float64Array(count);
    const startedAt = performance.now();
    const dueAt = (index: number) => startedAt + (index * 1000) / rate;
    let [sent, answered, accepted] = [0, 0, 0];
    let isTimerSet = false;

    return new Promise((resolve) => {
      function send(connection: Connection, index: number): void {
        delays[index] = performance.now() - dueAt(index);
        connection.send(request(index), (status) => {
          const now = performance.now();
          latencies[index] = now - dueAt(index);
          if (status === 200) accepted++;
          idle.push(connection);
          if (++answered < count) sendDue();
          else resolve({ accepted, seconds: (Math.max(now, dueAt(count)) - startedAt) / 1000, latencies, delays });
        });
      }

      function sendDue(): void {
        const now = performance.now();
        while (sent < count && idle.length > 0 && dueAt(sent) <= now) send(idle.shift() as Connection, sent++);
        if (sent === count || idle.length === 0 || isTimerSet) return;
        isTimerSet = true;
        setTimeout(() => {
          isTimerSet = false;
          sendDue();
        }, dueAt(sent) - now);
      }
      sendDue();
    });
  });
}
